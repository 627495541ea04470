import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { temporaryProject } from './fixtures/temporary-project.js';

const CYCLE = 'import-x/no-cycle';
const PATH = 'import-x/no-restricted-paths';
const PACKAGE_OR_VALUE = 'no-restricted-imports';
const ALLOWED = undefined;

const config = Object.fromEntries(
  ['package.json', 'eslint.config.mjs', 'scripts/import-rules.js'].map((path) => [path, readFileSync(path)]),
);

/** Lints the first of `sources` in a src/ that holds only them, and returns the import rules that it breaks. */
async function brokenRules(t, sources) {
  const files = Object.entries(sources).map(([path, text]) => [`src/${path}`, text]);
  const cwd = temporaryProject(t, { ...config, ...Object.fromEntries(files) });
  // typescript-eslint refuses to guess the root once a process has loaded several configs.
  const overrideConfig = { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } };
  const [{ messages }] = await new ESLint({ cwd, overrideConfig }).lintFiles(files[0][0]);
  const rules = messages
    .map(({ ruleId, message }) => ruleId ?? message)
    .filter((id) => id !== '@typescript-eslint/no-unused-vars');
  return [...new Set(rules)];
}

const circles = {
  values: (source) => `import { A } from '${source}';`,
  types: (source) => `import type { A } from '${source}';`,
  'inline types': (source) => `import { type A } from '${source}';`,
  're-exported types': (source) => `export type { A } from '${source}';`,
  'whole re-exported modules': (source) => `export * from '${source}';`,
  'side effects': (source) => `import '${source}';`,
};

for (const [kind, link] of Object.entries(circles)) {
  test(`a circle of ${kind} fails, and a chain does not`, async (t) => {
    const chain = { 'items/a.ts': link('./b.js'), 'items/b.ts': link('./deep/c.js') };
    assert.deepEqual(await brokenRules(t, { ...chain, 'items/deep/c.ts': link('../a.js') }), [CYCLE]);
    assert.deepEqual(await brokenRules(t, { ...chain, 'items/deep/c.ts': 'export class A {}' }), []);
  });
}

test('a file may not import itself', async (t) => {
  assert.deepEqual(await brokenRules(t, { 'items/a.ts': `import './a.js';` }), ['import-x/no-self-import']);
});

test('an inline import() type, which could hide a circle, fails', async (t) => {
  const sources = { 'items/a.ts': `export type A = import('./b.js').B;`, 'items/b.ts': 'export class B {}' };
  assert.deepEqual(await brokenRules(t, sources), ['no-restricted-syntax']);
});

/** The importing file, what it imports, from which file of src/ or which package, and the rule that this breaks. */
const imports = [
  ['recycler/a.ts', '{ A }', 'geometry/b.ts', ALLOWED],
  ['geometry/layouts/a.ts', '{ A }', 'geometry/b.ts', ALLOWED],
  ['geometry/one/two/three/a.ts', '{ A }', 'recycler/b.ts', PATH],
  ['geometry/a.ts', '{ A }', 'lit', PACKAGE_OR_VALUE],
  ['items/a.ts', '{ A }', 'binders/b.ts', PATH],
  ['binders/a.ts', '{ A }', 'geometry/b.ts', PATH],
  ['binders/a.ts', '{ A }', 'lit/directive.js', ALLOWED],
  ['binders/a.ts', '{ A }', 'lit-html', PACKAGE_OR_VALUE],
  ['recycler/a.ts', 'type { A }', 'extensions/b.ts', PATH],
  ['element/a.ts', '{ A }', 'recycler/recycler.ts', ALLOWED],
  ['element/a.ts', 'type { A }', 'frameworks/b.ts', PATH],
  ['element/a.ts', '{ A }', 'paging/index.ts', PACKAGE_OR_VALUE],
  ['frameworks/vue/a.ts', '{ A }', 'index.ts', ALLOWED],
  ['frameworks/vue/a.ts', '{ A }', 'testing/b.ts', PATH],
  ['frameworks/vue/a.ts', '{ A }', 'paging/index.ts', PACKAGE_OR_VALUE],
  ['testing/a.ts', '{ A }', 'paging/b.ts', ALLOWED],
  ['testing/a.ts', '{ A }', 'frameworks/b.ts', PATH],

  ['contract/a.ts', 'type { BinderRegistry }', 'binders/binder-registry.ts', ALLOWED],
  ['contract/a.ts', '{ BinderRegistry }', 'binders/binder-registry.ts', PACKAGE_OR_VALUE],
  ['contract/a.ts', 'type { A }', 'binders/binder-registry.ts', PACKAGE_OR_VALUE],
  ['contract/a.ts', 'type { A }', 'binders/b.ts', PATH],

  ['extensions/a.ts', '{ A }', 'contract/b.ts', ALLOWED],
  ['extensions/a.ts', 'type { A }', 'recycler/b.ts', PATH],
  ['extensions/a.ts', '{ A }', 'index.ts', PATH],
  ['extensions/a.ts', 'type { A }', 'paging/index.ts', ALLOWED],
  ['extensions/a.ts', '{ A }', 'paging/index.ts', PACKAGE_OR_VALUE],
  ['extensions/a.ts', 'type { A }', 'paging/loading/b.ts', PATH],
  ['extensions/sticky/a.ts', '{ A }', 'extensions/paging/b.ts', ALLOWED],

  ['paging/a.ts', '{ A }', 'items/b.ts', PATH],
  ['paging/a.ts', '{ A }', 'idb', PACKAGE_OR_VALUE],
  ['paging/indexeddb/a.ts', '{ A }', 'idb', ALLOWED],
  ['paging/indexeddb/a.ts', '{ A }', 'paging/b.ts', ALLOWED],

  ['recycler/policy/a.ts', '{ A }', 'recycler/policy/b.ts', ALLOWED],
  ['recycler/policy/a.ts', '{ A }', 'items/b.ts', ALLOWED],
  ['recycler/policy/a.ts', 'type { A }', 'binders/b.ts', PATH],
  ['recycler/policy/a.ts', 'type { A }', 'recycler/b.ts', PATH],
  ['recycler/policy/a.ts', 'type { A }', 'recycler/rows/b.ts', PATH],
  ['recycler/policy/a.ts', 'type { A }', 'lit', PACKAGE_OR_VALUE],
  ['recycler/pass/a.ts', '{ A }', 'recycler/rows/b.ts', ALLOWED],
  ['recycler/rows/a.ts', '{ A }', 'recycler/b.ts', ALLOWED],
  ['recycler/recycler.ts', '{ A }', 'recycler/pass/b.ts', ALLOWED],
  ...['scroller', 'rows', 'plugins'].map((part) => [`recycler/${part}/a.ts`, 'type { A }', 'recycler/pass/b.ts', PATH]),
  ...['policy', 'scroller', 'rows', 'plugins', 'pass'].map((part) => [
    `recycler/${part}/a.ts`,
    'type { A }',
    'recycler/recycler.ts',
    PATH,
  ]),
];

for (const [file, names, target, rule] of imports) {
  test(`${file} ${rule ? 'may not' : 'may'} import ${names} from ${target}`, async (t) => {
    const isFile = target.endsWith('.ts');
    const path = posix.relative(posix.dirname(file), target).replace(/\.ts$/, '.js');
    const source = isFile ? path.replace(/^(?!\.)/, './') : target;
    const sources = { [file]: `import ${names} from '${source}';`, ...(isFile && { [target]: 'export class A {}' }) };
    assert.deepEqual(await brokenRules(t, sources), rule ? [rule] : []);
  });
}
