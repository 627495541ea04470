// The package as users get it: from the tarball, from a git URL and as one file.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { examplesOf, linksOf, readManual } from '../docs/markdown.js';
import { eventually, launchBrowser, serve, withPage } from './support/browser.js';
import { copySources, installProject, npmInstall, root, run, tarball, workspace } from './support/workspace.js';

const consumer = join(root, 'test/frameworks/consumer');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const STRICT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "require-trusted-types-for 'script'",
  'trusted-types lit-html',
].join('; ');

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function visit(folder, use, headers) {
  const server = await serve(folder, headers);
  try {
    await withPage(browser, server.origin, use);
  } finally {
    server.close();
  }
}

/** Scrolls the list of `consumer/page`, and clicks a row. */
async function useList(page) {
  await (await page.waitForSelector('p::-p-text(Item 3)')).click();
  await eventually(page, () => [...document.querySelector('binder-list').selectedKeys], [3]);
  await page.mouse.wheel({ deltaY: 3000 });
  await page.waitForSelector('p::-p-text(Item 102)');
  assert.ok((await page.$$('binder-item')).length < 100);
}

/** A folder with `consumer/page`, whose `library.js` is yet to be written. */
function createSite(name) {
  const site = join(workspace, name);
  rmSync(site, { recursive: true, force: true });
  cpSync(join(consumer, 'page'), site, { recursive: true });
  return site;
}

function bundle(project, outfile) {
  const stdin = { contents: "export * from 'binder-list'; export * from 'binder-list/paging';", resolveDir: project };
  return build({ stdin, bundle: true, format: 'esm', outfile });
}

/** Pastes the README's example into a project that has the package installed, and serves the project as it is. */
function followReadme(project) {
  const [{ html }] = examplesOf(readFileSync(join(root, 'README.md'), 'utf8'));
  writeFileSync(join(project, 'index.html'), html);
  return visit(project, async (page) => {
    await (await page.waitForSelector('p::-p-text(Person 3)')).click();
    await eventually(page, () => [...document.querySelector('binder-list').selectedKeys], [3]);
  });
}

describe('the tarball', () => {
  let project;
  before(async () => {
    project = await installProject('test/frameworks/consumer');
  });

  test('installs no framework', () => {
    const installed = readdirSync(join(project, 'node_modules'));
    assert.deepEqual(
      installed.filter((name) => /^(vue|react|react-dom|svelte|@angular)$/.test(name)),
      [],
    );
  });

  test('is clean under publint', async () => {
    assert.match(await run(project, `npx publint run "${await tarball()}" --strict`), /All good/);
  });

  test('has the right types under every resolution', async () => {
    // That rule only says that the package is ESM, which `require()` loads from Node 20.19 on.
    const output = await run(project, `npx attw "${await tarball()}" --ignore-rules cjs-resolves-to-esm`);
    assert.match(output, /No problems found/);
  });

  test('has declarations that compile without any framework', async () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    assert.equal(await run(project, `node "${tsc}" --noEmit --strict --module nodenext types.ts`), '');
  });

  test('has the manifest that it names', () => {
    const { modules } = JSON.parse(readFileSync(join(project, 'node_modules/binder-list', manifest.customElements)));
    assert.ok(modules.some(({ declarations }) => declarations.some(({ tagName }) => tagName === 'binder-list')));
  });

  test('has every page and file that its README and manual link to', async () => {
    const readme = pathToFileURL(join(project, 'node_modules/binder-list/README.md'));
    const pages = await readManual(readme, (url) => (existsSync(url) ? readFileSync(url, 'utf8') : undefined));
    const links = [...pages].flatMap(([url, text]) => linksOf(text, url));
    assert.ok(links.length > 0);
    assert.deepEqual(links.filter((link) => !existsSync(link)).map(String), []);
  });

  // The frameworks' entries are rendered on a server in conformance.js and ssr.js.
  for (const entry of Object.keys(manifest.exports).filter((path) => !/json$|angular|react|svelte|vue/.test(path))) {
    test(`${entry} imports in plain Node`, async () => {
      const script = `console.log(Object.keys(await import('binder-list${entry.slice(1)}')).length)`;
      assert.match(await run(project, `node --input-type=module -e "${script}"`), /^[1-9]\d*\n$/);
    });
  }

  for (const dom of ['jsdom', 'happy-dom']) {
    test(`gives rows in ${dom}`, async () => {
      assert.equal(await run(project, `node simulated-dom.js ${dom}`), 'ok\n');
    });
  }

  test("runs the README's example", () => followReadme(project));

  test('shows a working list through a bundler', async () => {
    const site = createSite('bundled');
    await bundle(project, join(site, 'library.js'));
    await visit(site, useList);
  });

  test('imports in a Web Test Runner suite with no set-up but a browser', async () => {
    const runner = (path) => JSON.stringify(pathToFileURL(join(root, 'test/runner', path)));
    const config = `
      import { chromiumLauncher } from ${runner('engines/chromium.js')};
      import { freePort, loopbackHost } from ${runner('loopback.js')};
      export default { browsers: [await chromiumLauncher()], hostname: loopbackHost, port: await freePort() };`;
    writeFileSync(join(project, 'web-test-runner.config.mjs'), config);
    const output = await run(project, `"${join(root, 'node_modules/.bin/wtr')}" own-suite.js --node-resolve`);
    assert.match(output, /1 passed, 0 failed/);
  });
});

describe('binder-list.min.js', () => {
  function createStaticSite(name) {
    const site = createSite(name);
    cpSync(join(root, 'dist/binder-list.min.js'), join(site, 'library.js'));
    return site;
  }

  test('is all that a static page needs', () => visit(createStaticSite('static'), useList));

  test('runs under a strict Content Security Policy with Trusted Types', () => {
    async function useEverything(page) {
      await useList(page);
      await page.evaluate(async () => {
        const { arraySource, html, litBinder, Pager } = await import('./library.js');
        const list = document.querySelector('binder-list');
        list.binders.register(
          'lit',
          litBinder(({ name }) => html`<p>${name}</p>`, { sticky: true }),
        );
        const pager = new Pager({ pageSize: 20, source: arraySource([{ id: 1, type: 'lit', name: 'Paged' }]) });
        const flags = { animated: true, checkboxes: true, reorderable: true, pullToRefresh: true };
        Object.assign(list, { ...flags, swipe: 'start end', layout: 'grid', pager });
      });
      await page.waitForSelector('p::-p-text(Paged)');
      await eventually(page, () => getComputedStyle(document.querySelector('binder-item')).position, 'absolute');
    }
    return visit(createStaticSite('strict'), useEverything, { 'content-security-policy': STRICT_POLICY });
  });

  test('shares a page with a second copy', () =>
    visit(createStaticSite('twice'), async (page) => {
      await useList(page);
      await page.evaluate(async () => {
        const second = await import('./library.js?again');
        const list = document.querySelector('binder-list');
        const binders = new second.BinderRegistry().register(
          'new',
          second.litBinder(({ name }) => second.html`<p>${name}</p>`),
        );
        const source = second.arraySource([{ id: 1, type: 'new', name: 'Second copy' }]);
        Object.assign(list, { binders, pager: new second.Pager({ pageSize: 20, source }) });
      });
      await page.waitForSelector('p::-p-text(Second copy)');
    }));
});

test('a git URL installs a working list', async () => {
  const [repository, project] = ['repository', 'from-git'].map((name) => join(workspace, name));
  for (const folder of [repository, project]) rmSync(folder, { recursive: true, force: true });
  copySources(root, repository);
  const git = 'git -c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await run(repository, `git init -q && git add . && ${git} commit -q -m "Copy the working tree"`);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await run(project, `${npmInstall} "git+${pathToFileURL(repository)}"`);

  const site = createSite('from-git-site');
  await bundle(project, join(site, 'library.js'));
  await visit(site, useList);
  await followReadme(project);
});
