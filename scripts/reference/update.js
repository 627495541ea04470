// Brings docs/reference/ in line with the source, or says where the two differ.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderPages } from './pages.js';
import { Project } from './project.js';

const FOLDER = 'docs/reference';
const ADVICE = 'Run `npm run manifest` and commit the result.';

/** Returns what is wrong, as sentences. With `check`, it changes no file. */
export async function updateReference(root, outline, { check = false } = {}) {
  const { pages, problems } = await renderPages(new Project(root), outline);
  const pathOf = (file) => join(root, FOLDER, file);
  const existing = existsSync(pathOf('.')) ? readdirSync(pathOf('.')).filter((file) => file.endsWith('.md')) : [];
  const read = (file) => readFileSync(pathOf(file), 'utf8').replaceAll('\r\n', '\n');
  const stale = [...pages.keys()].filter((file) => !existing.includes(file) || read(file) !== pages.get(file));
  const superfluous = existing.filter((file) => !pages.has(file));

  if (check) {
    return [
      ...problems,
      ...stale.map((file) => `${FOLDER}/${file} does not match the source. ${ADVICE}`),
      ...superfluous.map((file) => `${FOLDER}/${file} is not in the outline. ${ADVICE}`),
    ];
  }
  mkdirSync(pathOf('.'), { recursive: true });
  for (const file of stale) writeFileSync(pathOf(file), pages.get(file));
  for (const file of superfluous) rmSync(pathOf(file));
  return problems;
}
