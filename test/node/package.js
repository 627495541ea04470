// Reads dist/, so build first.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';

const DEFINITION = /^defineWholeList\(BinderList\)/m;

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    external: ['lit', '@angular/core', 'react', 'react-dom', 'vue'],
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

test('every file in the exports map exists', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const files = Object.values(exports).flatMap((entry) => (typeof entry === 'string' ? entry : Object.values(entry)));
  for (const file of files) assert.ok(existsSync(file), file);
});

for (const entry of ['binder-list', 'binder-list/angular', 'binder-list/react', 'binder-list/vue']) {
  test(`a bare import of ${entry} still defines the element after tree shaking`, async () => {
    assert.match(await bundle(`import '${entry}';`), DEFINITION, 'Is the defining module listed in sideEffects?');
  });
}

test('only litBinder brings Lit templates into a bundle', async () => {
  const importsLit = /from "lit"/;
  assert.match(await bundle("export { litBinder } from 'binder-list/extensions';"), importsLit);
  assert.doesNotMatch(await bundle("import 'binder-list';"), importsLit);
});

for (const framework of ['angular', 'react', 'vue']) {
  test(`binder-list/${framework}/core holds no feature, and does nothing by being imported`, async () => {
    const feature = /function (selectItems|pagedItems|stickyRows)\(/;
    assert.match(await bundle(`export * from 'binder-list/${framework}';`), feature);
    assert.doesNotMatch(await bundle(`export * from 'binder-list/${framework}/core';`), feature);
    assert.equal(await bundle(`import 'binder-list/${framework}/core';`), '');
  });
}

test('the entries without side effects do not define the element', async () => {
  for (const entry of ['core', 'extensions', 'paging', 'paging/indexeddb', 'testing']) {
    assert.doesNotMatch(await bundle(`export * from 'binder-list/${entry}';`), DEFINITION, entry);
  }
});
