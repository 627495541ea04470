// Builds each example app from the tarball with its own tooling, and then runs one set of scenarios against all four.
// FRAMEWORKS=vue,react chooses some of them, and LOWEST=1 their lowest promised versions.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { angular } from './scenarios/angular.js';
import { bindings } from './scenarios/bindings.js';
import { useExample } from './scenarios/example.js';
import { large } from './scenarios/large.js';
import { notices } from './scenarios/notices.js';
import { attributes, leaving, panel } from './scenarios/panel.js';
import { react } from './scenarios/react.js';
import { recipes } from './scenarios/recipes.js';
import { renders } from './scenarios/renders.js';
import { rows } from './scenarios/rows.js';
import { launchBrowser, serve, withPage } from './support/browser.js';
import { openFeed } from './support/feed.js';
import {
  installedVersion,
  isLowest,
  lowestPackages,
  mainPackageOf,
  reasonToSkip,
  useLowestSources,
} from './support/lowest.js';
import { attempt, installOlderProject, installProject, root, run } from './support/workspace.js';

const frameworks = {
  vue: {
    example: 'App.vue',
    mistakes: 'Mistakes.vue',
    error: /error TS/,
    extras: ['reka-ui@2.12.0', '@tanstack/vue-query@5.108.0'],
    scenarios: {
      ...renders,
      ...attributes,
      ...leaving,
      async "rows are rendered at once, also after a pass that ran in another component's setup"({ read }) {
        const names = await read(() => {
          const rename = (name) => {
            probe.list.replaceItem(1, { ...probe.user(1), name });
            probe.list.performUpdate();
            return probe.text('u1', 'b');
          };
          let first;
          probe.inSetup(() => (first = rename('First')));
          return [first, rename('Second')];
        });
        assert.deepEqual(names, ['First', 'Second']);
      },
    },
  },
  react: {
    example: 'App.tsx',
    mistakes: 'Mistakes.tsx',
    error: /error TS/,
    extras: ['@radix-ui/react-dropdown-menu@2.3.1', '@tanstack/react-query@5.108.9'],
    // React logs even an error that a boundary has caught.
    mayLog: {
      'a template that throws costs its own row, and is reported once': /no such user|The above error/,
      'a row that is first bound as its item leaves is not reported': /no such user|The above error/,
    },
    scenarios: {
      ...renders,
      ...attributes,
      ...react,
      async 'a row that is first bound as its item leaves is not reported'({ removeJustBeforePass, expect, read }) {
        assert.equal(await read(() => !!probe.row('u70')), false);
        await removeJustBeforePass('u70');
        await expect(() => probe.keys(71).slice(-2), ['u69', 'u71']);
        assert.deepEqual(await read(() => probe.events), []);
      },
      async 'an array that is copied in every render is not a change'({ change, expect, read }) {
        await read(() => probe.list.addEventListener('items-change', () => probe.events.push('items-change')));
        await change((state) => (state.label = 'copying'));
        await expect(() => probe.text('u1', 'i'), 'copying');
        assert.deepEqual(await read(() => probe.list.updateComplete.then(() => probe.events)), []);
      },
      async 'a selection that the app does not take up is undone'({ change, click, expect }) {
        await change((state) => Object.assign(state, { label: 'refusing', selectedKeys: ['u1'] }));
        await click('u2', 'b');
        await expect(() => [probe.events, [...probe.list.selectedKeys]], [['click u2'], ['u1']]);
      },
    },
  },
  svelte: {
    example: 'App.svelte',
    mistakes: 'Mistakes.svelte',
    error: / ERROR /,
    extras: ['bits-ui@2.22.0', '@tanstack/svelte-query@6.4.7'],
    scenarios: { ...renders, ...attributes, ...leaving },
  },
  angular: {
    example: 'app.ts',
    mistakes: 'Mistakes.ts',
    error: /error.*(TS|NG)\d/,
    extras: [
      'zone.js@~0.16.3',
      '@angular/platform-server@~21.2.28',
      '@angular/cdk@~21.2.0',
      '@tanstack/angular-query-experimental@5.107.1',
    ],
    // Angular 19 logs even an error that the caller of `detectChanges()` catches.
    mayLog: isLowest ? { 'a template that throws costs its own row, and is reported once': /no such user/ } : {},
    scenarios: { ...leaving, ...angular },
    development: '--configuration development',
    variants: { zoneless: '', 'with zone.js': '?zone' },
  },
};

/** Each framework's `Mistakes` file has these, and is otherwise right. A user has no `title`, and the core no `canSwipe`. */
const MISTAKES = [
  'wrongLayout',
  'wrongFilter',
  'wrongEvent',
  "'title'",
  'wrongPaged',
  'wrongLoose',
  'wrongKind',
  'wrongCore',
  'canSwipe',
];

function assertShown(name, file) {
  const page = readFileSync(join(root, `docs/frameworks/${name}.md`), 'utf8');
  assert.ok(page.includes(readFileSync(file, 'utf8')), `Copy ${file} into docs/frameworks/${name}.md.`);
}

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

for (const name of process.env.FRAMEWORKS?.split(',') ?? Object.keys(frameworks)) {
  const { example, mistakes, error, extras, mayLog, scenarios, variants, development } = frameworks[name];

  describe(name, () => {
    let project, server;

    function addSources(...folders) {
      for (const folder of folders)
        cpSync(join(root, 'test/frameworks', folder), join(project, 'src'), { recursive: true });
      if (isLowest) useLowestSources(project, name);
    }

    before(async () => {
      const app = `demo/frameworks/${name}`;
      project = await (isLowest ? installOlderProject(app, extras, lowestPackages[name]) : installProject(app, extras));
      addSources();
      server = await serve(join(project, 'dist'));
    });
    after(() => server?.close());

    if (isLowest) {
      test('the installed version is the lowest that the manual promises', () => {
        const overview = readFileSync(join(root, 'docs/frameworks/overview.md'), 'utf8');
        const [, promised] = overview.match(new RegExp(`${name} ([\\d.]+) or later`, 'i'));
        assert.equal(installedVersion(project, mainPackageOf(name)).replace(/(\.0)+$/, ''), promised);
      });
    }

    test('the docs page shows the example as it is', () => {
      assertShown(name, join(root, 'demo/frameworks', name, 'src', example));
    });

    test('the example builds for production, and works', async () => {
      await run(project, 'npm run build');
      await withPage(browser, server.origin, useExample);
    });

    describe('with the recipes in place of the example', () => {
      const folder = join(root, 'test/frameworks/recipes', name);
      const files = readdirSync(folder);
      before(() => addSources('recipes/common', `recipes/${name}`));
      after(() => files.forEach((file) => rmSync(join(project, 'src', file))));

      test('the docs page shows them as they are', () => {
        for (const file of files.filter((each) => !each.startsWith('main.'))) assertShown(name, join(folder, file));
      });

      test('they pass the type checker, and build', () => run(project, 'npm run check && npm run build'));

      for (const [title, recipe] of Object.entries(recipes)) {
        test(title, { skip: reasonToSkip(recipe, name) }, () => recipe(browser, server.origin));
      }
    });

    describe('with the harness in place of the example', () => {
      before(() => addSources('harness/common', `harness/${name}`, '../types/built/common', `../types/built/${name}`));

      test('the type checker finds the mistakes in templates, and nothing else', async () => {
        const { output } = await attempt(project, 'npm run check');
        const errors = output.split('\n').filter((line) => error.test(line));
        assert.deepEqual(
          MISTAKES.filter((mistake) => !output.includes(mistake)),
          [],
          output,
        );
        assert.equal(errors.length, MISTAKES.length, output);
        assert.ok(
          errors.every((line) => line.includes(mistakes)),
          output,
        );
      });

      test('a server renders an empty shell', async () => {
        const html = await run(project, 'node src/server.js');
        assert.match(
          html.replace(/<!--.*?-->| ng-reflect-\S+=".*?"/gs, ''),
          /<binder-list id="list">\s*<\/binder-list>/,
        );
      });

      // In development mode, where a framework warns of what it would otherwise let pass.
      test('the harness builds', async () => {
        rmSync(join(project, 'src', mistakes));
        await run(project, `npm run build -- ${development ?? '--mode development'}`, { NODE_ENV: 'development' });
      });

      for (const [variant, search] of Object.entries(variants ?? { '': '' })) {
        for (const [title, scenario] of Object.entries({
          ...rows,
          ...bindings,
          ...large,
          ...notices,
          ...panel,
          ...scenarios,
        })) {
          test(variant ? `${title} (${variant})` : title, { skip: reasonToSkip(scenario, name) }, async () => {
            // In development, React 18 also hands the window an error that a boundary has caught.
            const mayThrow = isLowest && name === 'react' ? mayLog[title] : undefined;
            const use = async (page) => scenario(await openFeed(page));
            await withPage(browser, server.origin + search, use, { mayLog: mayLog?.[title], mayThrow });
          });
        }
      }
    });
  });
}
