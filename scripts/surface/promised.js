// Which names a release promises: those that the manual shows, until the changelog lets them go.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const CODE = /^```[^]*?^```|`[^`\n]+`/gm;
const HEADING = /^#+ .*/gm;
const WORD = /[\w$-]+/g;

/** This page describes the source to contributors, so what it names is free to change. */
const NOT_FOR_USERS = join('docs', 'advanced', 'architecture.md');

/** A name in the record may follow a word for its kind, as in `type Pass` or `input hasMore`. */
const withoutKind = (name) => name.replace(/^(type|value|protected|input|output|selector|exportAs) /, '');

/** The manual names an event once, as `item-click`, and says that the adapters call it `itemClick` or `onItemClick`. */
const spellingsOf = (word) =>
  [word, `on-${word}`].map((each) => each.replace(/(?<=\w)-(\w)/g, (_, letter) => letter.toUpperCase())).concat(word);

/** Gives a function that tells whether the README or the manual has a name of the record, in code or in a heading. */
export function shownByDocs() {
  const pages = readdirSync('docs', { recursive: true }).map((path) => join('docs', path));
  const texts = ['README.md', ...pages]
    .filter((path) => path.endsWith('.md') && path !== NOT_FOR_USERS)
    .map((path) => readFileSync(path, 'utf8'));
  const pieces = texts.flatMap((text) => [CODE, HEADING].flatMap((pattern) => text.match(pattern) ?? []));
  const words = new Set(pieces.flatMap((piece) => piece.match(WORD) ?? []).flatMap(spellingsOf));
  // Programs rely on an entry, its conditions and the default slot without writing these names as the record does.
  const isImplied = (name) => /^(\.|condition |\(default\))/.test(name);
  return (name) => isImplied(name) || (withoutKind(name).match(WORD) ?? []).every((word) => words.has(word));
}

/**
 * What the changelog calls the name at the end of `steps`, a path of the record. That is `./testing` for an entry,
 * `snapPages` for an export, and `Pass.itemsChanged` or `pageNumberSource.firstPage` for a member or an option.
 */
export function changelogName([entry, ...steps]) {
  if (steps.length === 0 || steps[0].startsWith('condition ')) return [entry, ...steps].join(' ');
  const names = steps.filter((step) => !/\(\d*\)$/.test(step));
  return names.map(withoutKind).join('.');
}

/** Gives a function that tells whether the changelog has an upgrade step for a path, or for something that holds it. */
export function letGoByChangelog() {
  const rows = readFileSync('CHANGELOG.md', 'utf8').matchAll(/^\|([^|\n]*)\| *[^|\s]/gm);
  const names = new Set([...rows].flatMap(([, cell]) => cell.match(CODE) ?? []).map((code) => code.slice(1, -1)));
  return (steps) => steps.some((_, at) => names.has(changelogName(steps.slice(0, at + 1))));
}
