// Reads dist/, so build first.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';

const DEFINITION = /\.define\("binder-list"/;

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    external: ['lit', '@angular/core', 'react', 'react-dom', 'vue'],
    format: 'esm',
    write: false,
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

test('the entries without side effects do not define the element', async () => {
  for (const entry of ['core', 'extensions', 'paging', 'paging/indexeddb', 'testing']) {
    assert.doesNotMatch(await bundle(`export * from 'binder-list/${entry}';`), DEFINITION, entry);
  }
});
