import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { entry } from '../../scripts/reference/entries.js';
import { updateReference } from '../../scripts/reference/update.js';
import { temporaryProject } from './fixtures/temporary-project.js';

const PAGE = 'docs/reference/api.md';

const SOURCE = `
/** Greets someone. */
export function greet(name: string, options: Options = {}): string {
  return name + options.mark;
}

/** How to greet. */
export interface Options {
  /**
   * What ends the greeting.
   * @default '!'
   */
  readonly mark?: '!' | '.';
  /** @internal */
  readonly secret?: number;
}
`;

/** A package of one module, whose reference is one page with an entry for each of `names`. */
function smallPackage(t, source = SOURCE, names = ['greet', 'Options']) {
  const exports = { '.': { types: './dist/index.d.ts' } };
  const root = temporaryProject(t, {
    'package.json': JSON.stringify({ name: 'small', type: 'module', exports }),
    'src/index.ts': source,
  });
  const outline = [{ file: 'api.md', title: 'API', intro: 'All of it.', parts: names.map((name) => entry(name)) }];
  return {
    pathOf: (path) => join(root, path),
    write: async () => (await updateReference(root, outline)).join('\n'),
    check: async () => (await updateReference(root, outline, { check: true })).join('\n'),
  };
}

test('a page has the signatures, the public members and their defaults, and then passes the check', async (t) => {
  const { pathOf, write, check } = smallPackage(t);
  assert.equal(await write(), '');
  const lines = readFileSync(pathOf(PAGE), 'utf8').split('\n');
  assert.ok(lines.includes('<code>greet(name: string, options?: [Options](#options)): string</code>'));
  assert.deepEqual(
    lines.filter((line) => line.startsWith('| `')),
    ["| `mark?` | `'!' \\| '.'` | `'!'` | What ends the greeting. |"],
  );
  assert.equal(await check(), '');
});

test('a stale page fails the check, which leaves it as it is', async (t) => {
  const { pathOf, write, check } = smallPackage(t);
  await write();
  writeFileSync(pathOf('src/index.ts'), SOURCE.replace('Greets someone', 'Says hello'));
  assert.match(await check(), /^docs\/reference\/api\.md does not match the source/);
  assert.match(readFileSync(pathOf(PAGE), 'utf8'), /Greets someone/);
});

test('a superfluous page fails the check, and writing removes it', async (t) => {
  const { pathOf, write, check } = smallPackage(t);
  await write();
  writeFileSync(pathOf('docs/reference/old.md'), '# Old\n');
  assert.match(await check(), /^docs\/reference\/old\.md is not in the outline/);
  await write();
  assert.equal(existsSync(pathOf('docs/reference/old.md')), false);
});

test('an export that is on no page fails', async (t) => {
  assert.match(await smallPackage(t, SOURCE, ['Options']).check(), /^greet of small is on no page/m);
});

test('a type that is not exported fails if a signature names it, until it has an entry', async (t) => {
  const source = SOURCE.replace('export interface', 'interface');
  assert.match(await smallPackage(t, source, ['greet']).check(), /^Options is in a signature, but on no page/m);
  assert.equal(await smallPackage(t, source, ['greet', 'index#Options']).write(), '');
});

test('an export or a member without a description fails', async (t) => {
  const source = SOURCE.replace('Greets someone.', '').replace('What ends the greeting.', '');
  const problems = await smallPackage(t, source).check();
  assert.match(problems, /^greet has no description/m);
  assert.match(problems, /^Options\.mark has no description/m);
});

test('two headings with one anchor fail', async (t) => {
  const source = `${SOURCE}/** A greeting. */\nexport type Greet = string;`;
  const problems = await smallPackage(t, source, ['greet', 'Greet', 'Options']).check();
  assert.match(problems, /^api\.md has two headings with the anchor #greet/m);
});

test('the command fails when the pages are missing', (t) => {
  const cwd = temporaryProject(t, {});
  for (const path of ['package.json', 'src']) cpSync(path, join(cwd, path), { recursive: true });
  const command = [resolve('scripts/reference.js'), '--check'];
  const { status, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stderr, /^docs\/reference\/element\.md does not match the source/m);
});

test('the default of each message is the text in the code', () => {
  const [, section] = readFileSync('docs/reference/element.md', 'utf8').split('### Messages');
  const documented = [...section.matchAll(/^\| `(\w+)\??` \| `string` \| `('.*?')` \|/gm)];
  const source = ['common/interaction-messages', 'paging/paging-messages', 'transfer/announce-place', 'tree/tree-rows']
    .map((module) => readFileSync(`src/extensions/${module}.ts`, 'utf8'))
    .join('');
  assert.equal(documented.length, section.match(/^\| `/gm).length);
  for (const [, name, text] of documented) assert.ok(source.includes(`${name}: ${text}`), `${name} is not ${text}`);
});
