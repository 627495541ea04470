// Checks that the manual hangs together. Its examples run in test/docs.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { anchorsOf, linksOf, readManual } from '../docs/markdown.js';

const read = (url) => (existsSync(url) ? readFileSync(url, 'utf8') : undefined);
const readme = pathToFileURL('README.md');
const pages = await readManual(readme, read);

test('every link leads to a file that exists, and to a heading that it has', () => {
  const isBroken = (link) => !existsSync(link) || (link.hash && !anchorsOf(read(link)).includes(link.hash));
  const broken = [...pages].flatMap(([url, text]) =>
    linksOf(text, url)
      .filter(isBroken)
      .map((link) => `${url} links to ${link}`),
  );
  assert.deepEqual(broken, []);
});

test('the README links to every page', () => {
  const linked = linksOf(read(readme), readme).map(({ pathname }) => pathname);
  const all = readdirSync('docs', { recursive: true }).filter((path) => path.endsWith('.md'));
  assert.ok(all.length > 0);
  assert.deepEqual(
    all.filter((path) => !linked.includes(pathToFileURL(join('docs', path)).pathname)),
    [],
  );
});
