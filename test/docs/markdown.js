// Reads the parts of a Markdown page that the tests of the manual need. It runs in Node and in the browser.
import { anchorOf } from '../../scripts/reference/markdown.js';

const FENCE_OR_HEADING = /^```(\w*)\n([^]*?)^```$|^#+ (.*)/gm;
const LOCAL_LINK = /(?:\]\(|<img src=")(?!https?:)([^)"\s]+)/g;

const lineAt = (text, index) => text.slice(0, index).split('\n').length;

/** What a page links to within the repository, as URLs that are resolved against the page's own. */
export function linksOf(text, pageUrl) {
  const prose = text.replace(FENCE_OR_HEADING, '').replace(/`[^`]*`/g, '');
  return [...prose.matchAll(LOCAL_LINK)].map(([, link]) => new URL(link, pageUrl));
}

/** The text of the page at `start` and of every page that can be reached from it, by URL. Missing pages are left out. */
export async function readManual(start, read) {
  const pages = new Map();
  const found = new Set([String(start)]);
  for (const url of found) {
    const text = await read(new URL(url));
    if (text === undefined) continue;
    pages.set(url, text);
    for (const { href } of linksOf(text, url)) if (/\.md(#|$)/.test(href)) found.add(href.split('#')[0]);
  }
  return pages;
}

/** The `#fragment` of each heading, as GitHub makes them. */
export function anchorsOf(text) {
  const headings = [...text.matchAll(FENCE_OR_HEADING)].flatMap(([, , , heading]) => heading ?? []);
  return headings.map((heading) => `#${anchorOf(heading)}`);
}

/** Whether markup has a script that imports the library, so that a reader can paste it into an empty page. */
export const isComplete = (html = '') => /<script type="module">[^]*^\s*import\b/m.test(html);

/** Each example as `{ line, html, js }`, with one of the last two or both. */
export function examplesOf(text) {
  const examples = [];
  let markup;
  for (const { 1: language, 2: code, 3: heading, index } of text.matchAll(FENCE_OR_HEADING)) {
    const line = lineAt(text, index);
    if (heading || isComplete(markup?.html)) markup = undefined;
    if (language === 'html') examples.push((markup = { line, html: code }));
    else if (language === 'js' && markup && !markup.js) markup.js = code;
    else if (language === 'js') examples.push({ line, html: markup?.html, js: code });
  }
  return examples;
}
