import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

async function mayImport(file, source, keyword = 'import') {
  const [{ messages }] = await eslint.lintText(`${keyword} { A } from '${source}';`, { filePath: `src/${file}` });
  return !messages.some(({ ruleId }) => ruleId === 'no-restricted-imports');
}

test('imports point down, never up or sideways', async () => {
  assert.equal(await mayImport('recycler/a.ts', '../geometry/a.js'), true);
  assert.equal(await mayImport('geometry/layouts/a.ts', '../a.js'), true);
  assert.equal(await mayImport('geometry/layouts/a.ts', '../../recycler/a.js'), false);
  assert.equal(await mayImport('binders/a.ts', '../geometry/a.js'), false);
  assert.equal(await mayImport('extensions/a.ts', '../index.js'), false);
});

test('paging stands alone, and extensions see only its types', async () => {
  assert.equal(await mayImport('paging/a.ts', '../items/a.js'), false);
  assert.equal(await mayImport('paging/a.ts', 'idb'), false);
  assert.equal(await mayImport('paging/indexeddb/a.ts', 'idb'), true);
  assert.equal(await mayImport('extensions/a.ts', '../paging/index.js'), false);
  assert.equal(await mayImport('extensions/a.ts', '../paging/index.js', 'import type'), true);
});
