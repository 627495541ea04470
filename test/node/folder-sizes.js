import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { temporaryProject } from './fixtures/temporary-project.js';

const filesIn = (folder, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}/${index}.ts`, '']));

const check = (cwd) => spawnSync(process.execPath, [resolve('scripts/folder-sizes.js')], { cwd, encoding: 'utf8' });

test('a folder may hold 15 files, besides its folders', (t) => {
  const { status, stderr } = check(temporaryProject(t, { ...filesIn('src/a', 15), ...filesIn('src/a/b', 15) }));
  assert.equal(status, 0, stderr);
});

test('a folder of 16 files fails at any depth', (t) => {
  const { status, stderr } = check(temporaryProject(t, { ...filesIn('src', 16), ...filesIn('src/a/b', 16) }));
  assert.equal(status, 1);
  assert.match(stderr, /^src holds 16 files/m);
  assert.match(stderr, /^src\/a\/b holds 16 files/m);
});
