// Reads dist/, so build first.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { temporaryProject } from './fixtures/temporary-project.js';

const RECORD = 'scripts/released-surface.txt';

function surface(cwd, ...options) {
  return spawnSync(process.execPath, [resolve('scripts/surface.js'), ...options], { cwd, encoding: 'utf8' });
}

const missingIn = ({ stderr }) =>
  stderr
    .split(/\r?\n {2}/)
    .slice(1)
    .map((line) => line.trim().split('` at ')[1]);

test('the build has every name that was released', () => {
  const { status, stderr } = surface('.');
  assert.equal(status, 0, stderr);
});

/** What goes missing, from which files, and the edit that takes it away. */
const removals = [
  ['./testing', 'package.json', '"./testing"', '"./test"'],
  ['./svelte > condition svelte', 'package.json', '"svelte": "./dist', '"other": "./dist'],
  ['./core > type Scrollport', 'dist/core.d.ts', /\bScrollport\b/, 'Scrollport as Port'],
  ['./core > value BinderRegistry', 'dist/core.d.ts', 'export { BinderRegistry', 'export type { BinderRegistry'],
  ['./extensions > value snapPages', 'dist/extensions.js', '{ snapPages }', '{ snapPages as other }'],
  ['./react > value BinderList', 'dist/frameworks/react/index.js', '{ BinderList }', '{ BinderList as List }'],
  ['. > type BinderRegistry > resolve', '.d.ts', ' resolve(item', ' private resolve(item'],
  ['. > type BinderRegistry > lookUp', '.d.ts', ' lookUp(id', ' protected lookUp(id'],
  ['./paging > type Pager > suspended', '.d.ts', 'get suspended()', '/** @internal */ get suspended()'],
  ['. > type Pass > itemsChanged', '.d.ts', 'readonly itemsChanged:', 'readonly other:'],
  ['. > type ListContext > host > keyField', '.d.ts', 'readonly keyField: string', 'readonly other: string'],
  ['. > type BinderListEventMap > refresh-request > waitUntil', '.d.ts', ' waitUntil(promise:', ' other(promise:'],
  ['./paging > value pageNumberSource > (1) > firstPage', '.d.ts', /\bfirstPage\?:/, 'other?:'],
  ...['./react > value BinderList > (0)', './vue > value BinderList > (0)', './svelte > value BinderList > (1)'].map(
    (props) => [`${props} > rowOptions`, '.d.ts', 'rowOptions?:', 'other?:'],
  ),
  ['./angular > type BinderListDirective > output itemsShown', '.d.ts', '"itemsShown"', '"other"'],
  ['./angular > type BinderListDirective > input hasMore', '.d.ts', '"alias": "hasMore"', '"alias": "other"'],
  ...Object.entries({
    attributes: 'has-more',
    events: 'item-swipe',
    slots: 'footer',
    cssParts: 'spinner',
    cssProperties: '--binder-list-gap',
  }).map(([section, name]) => [
    `./custom-elements.json > binder-list > ${section} > ${name}`,
    'custom-elements.json',
    `"name": "${name}"`,
    '"name": "other"',
  ]),
];

test('a build that lacks a released name fails', async (t) => {
  const copied = ['package.json', 'custom-elements.json', 'CHANGELOG.md', RECORD];
  const root = temporaryProject(t, Object.fromEntries(copied.map((path) => [path, readFileSync(path)])));
  cpSync('dist', join(root, 'dist'), { recursive: true });
  const files = [...copied, ...readdirSync('dist', { recursive: true }).map((path) => join('dist', path))];
  for (const [, ending, before, after] of removals) {
    for (const file of files.filter((path) => path.endsWith(join(ending))).map((path) => join(root, path))) {
      writeFileSync(file, readFileSync(file, 'utf8').replace(before, after));
    }
  }

  const result = surface(root);
  assert.equal(result.status, 1);
  for (const [name] of removals) await t.test(name, () => assert.ok(missingIn(result).includes(name), result.stderr));
});

test('the record of a small package', async (t) => {
  const root = temporaryProject(t, {
    'package.json': '{ "type": "module", "exports": { ".": { "types": "./a.d.ts", "default": "./a.js" } } }',
    'a.js': 'export class A {}',
    'README.md': '# A\n\nThe word unshown is only prose. `secret`, `engine` and `click` are not its own to promise.',
    'docs/a.md': '```js\nA.create().inner.deep; a.focus(); a.hook(); a.added;\n```\nIt sends `item-click`.',
    'docs/advanced/architecture.md': '`unshown`',
    'CHANGELOG.md': '',
    [RECORD]: '',
  });
  const record = () => readFileSync(join(root, RECORD), 'utf8').replace(/^#.*\n/gm, '');
  function release(declarations, ...options) {
    writeFileSync(join(root, 'a.d.ts'), `${declarations}; export {};`);
    return surface(root, ...options);
  }

  await t.test('leaves out what is private, internal or inherited from the DOM', () => {
    const members = 'inner: Inner; protected hook(): void; private secret; \n/** @internal */ engine: 1; focus(): void';
    release(`interface Inner { deep: 1 } export class A extends HTMLElement { ${members} }`, '--record');
    assert.match(record(), /^\. > type A: focus, inner, protected hook\n\. > type A > inner: deep\n/m);
  });

  await t.test('lets a name be added, an override go, a hook become public and a hidden type be renamed', () => {
    const before = record();
    const { status, stderr } = release(
      'interface Other { deep: 1 } export class A extends HTMLElement { inner: Other; hook(): void; added: 1 }',
    );
    assert.equal(status, 0, stderr);
    assert.equal(record(), before);
  });

  await t.test('gains names with --record, and never loses one', () => {
    const result = release('export class A extends HTMLElement { added: 1 }', '--record');
    assert.match(record(), /^\. > type A: added, focus, inner, protected hook$/m);
    assert.deepEqual(missingIn(result), [
      '. > type A > inner',
      '. > type A > protected hook',
      '. > type A > inner > deep',
    ]);
    assert.equal(result.status, 1);
  });

  await t.test('gains only what the docs for users show, and an event under the names that adapters give it', () => {
    release('export class A extends HTMLElement { static create(): void; unshown: 1; onItemClick: 1 }', '--record');
    assert.match(record(), /^\. > type A: added, focus, inner, onItemClick, protected hook$/m);
    assert.match(record(), /^\. > value A: create$/m);
  });

  await t.test('lets a name go, with its members, only when the changelog has a step for that very name', () => {
    function missingWith(...rows) {
      writeFileSync(join(root, 'CHANGELOG.md'), rows.join('\n'));
      const result = release('export class A extends HTMLElement { create(): void; added: 1; onItemClick: 1 }');
      assert.equal(result.status, result.stderr ? 1 : 0);
      return missingIn(result);
    }
    const all = [
      '. > type A > inner',
      '. > type A > protected hook',
      '. > type A > inner > deep',
      '. > value A > create',
    ];
    assert.deepEqual(missingWith('`A.inner` is gone.', '| `A.hook` |  |', '| `B.create` | Use `A.create` |'), all);
    assert.deepEqual(missingWith('| `A.inner` | Use `added` |'), [all[1], all[3]]);
    assert.deepEqual(missingWith('| `A.inner` | Use `added` |', '| `A.hook`, `A.create` | Call `new A()` |'), []);
  });
});
