// The package in an app that already has an old version of Lit, or of a framework.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { build } from 'esbuild';
import { eventually, launchBrowser, serve, withPage } from './support/browser.js';
import { attempt, installTarball, npmInstall, root, run, workspace } from './support/workspace.js';

/** Installs `packages`, and then the tarball, with npm's own checks of peer dependencies. */
async function installBeside(name, packages) {
  const project = join(workspace, `beside-${name.replace(' ', '-')}`);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  await run(project, `${npmInstall} --ignore-scripts --save-exact ${packages}`);
  return installTarball(project, []);
}

const importElement = (project) => run(project, `node --input-type=module -e "import 'binder-list'"`);

const angular18 = ['animations', 'common', 'compiler', 'core', 'platform-browser', 'platform-server'];
const tooOld = [
  ['React 17', 'react@17.0.2 react-dom@17.0.2', /React must be 18 or later, but is "17.0.2"/],
  ['Vue 3.4', 'vue@3.4.38', /Vue must be 3.5 or later, but is "3.4.38"/],
  ['Svelte 4', 'svelte@4.2.20 @sveltejs/vite-plugin-svelte@3 vite@5', /Svelte must be 5.3 or later/],
  ['Svelte 5.2', 'svelte@5.2.12 @sveltejs/vite-plugin-svelte@4 vite@5', /Svelte must be 5.3 or later/],
  [
    'Angular 18',
    angular18.map((name) => `@angular/${name}@18.2.14`).join(' '),
    /Angular must be 19 or later, but is "18/,
  ],
];

for (const [name, packages, message] of tooOld) {
  const framework = name.split(' ')[0].toLowerCase();

  describe(`beside ${name}`, () => {
    let project;
    before(async () => {
      project = await installBeside(name, packages);
      cpSync(join(root, `test/frameworks/too-old/${framework}.js`), join(project, 'use.js'));
    });

    test('the package installs, and the element imports', () => importElement(project));

    for (const entry of [`binder-list/${framework}`, `binder-list/${framework}/core`]) {
      test(`${entry} names the version that it needs`, async () => {
        const { code, output } = await attempt(project, `node use.js ${entry}`);
        assert.match(output, message);
        assert.notEqual(code, 0);
      });
    }
  });
}

/** The low end of each major version that `package.json` allows. */
const oldLits = {
  'Lit 2.6': 'lit@2.6.0 lit-html@2.6.0 lit-element@3.2.0 @lit/reactive-element@1.6.0',
  'Lit 3.0': 'lit@3.0.0 lit-html@3.0.0 lit-element@4.0.0 @lit/reactive-element@2.0.0',
};

const LIT_APP = `
  import { litBinder } from 'binder-list';
  import { html } from 'lit';
  document.querySelector('binder-list').binders.register('lit', litBinder(({ name }) => html\`<b>\${name}</b>\`));`;

for (const [name, packages] of Object.entries(oldLits)) {
  describe(`beside ${name}`, () => {
    let project, browser;
    before(async () => ([project, browser] = await Promise.all([installBeside(name, packages), launchBrowser()])));
    after(() => browser?.close());

    test('the element imports in plain Node', () => importElement(project));

    test('the declarations compile', async () => {
      cpSync(join(root, 'test/frameworks/consumer/types.ts'), join(project, 'types.ts'));
      const tsc = join(root, 'node_modules/typescript/bin/tsc');
      assert.equal(await run(project, `node "${tsc}" --noEmit --strict --module nodenext types.ts`), '');
    });

    test("the list works with the app's own copy", async (context) => {
      cpSync(join(root, 'test/frameworks/consumer/page'), project, { recursive: true });
      const stdin = { contents: LIT_APP, resolveDir: project };
      await build({ stdin, bundle: true, format: 'esm', outfile: join(project, 'library.js') });
      const server = await serve(project);
      context.after(server.close);
      await withPage(browser, server.origin, async (page) => {
        const loaded = await page.evaluate(() => [...window.litHtmlVersions, ...window.reactiveElementVersions]);
        assert.deepEqual(
          loaded,
          [...packages.matchAll(/(?:html|reactive-element)@(\S+)/g)].map(([, version]) => version),
        );
        await (await page.waitForSelector('p::-p-text(Item 3)')).click();
        await eventually(page, () => [...document.querySelector('binder-list').selectedKeys], [3]);
        await page.$eval('binder-list', (list) => list.replaceItem(0, { id: 0, type: 'lit', name: 'From Lit' }));
        await page.waitForSelector('b::-p-text(From Lit)');
      });
    });
  });
}
