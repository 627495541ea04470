// Reads dist/, so build first.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    external: ['lit'],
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

test('a bare import still defines the element after tree shaking', async () => {
  assert.match(await bundle("import 'binder-list';"), /\.define\(/, 'Is the defining module listed in sideEffects?');
});
