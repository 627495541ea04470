const FENCE_OR_HEADING = /^```(\w*)\n([^]*?)^```$|^#+ (.*)/gm;
const PAGE_LINK = /\]\(([\w./-]+\.md(?:#[^)]*)?|#[^)]+)\)/g;

/** The pages at `paths` and all that they link to, as `{ text, links }` by path. A missing page has no text. */
export async function readPages(paths) {
  const pages = new Map();
  const found = new Set(paths);
  for (const path of found) {
    const response = await fetch(path);
    const text = response.ok ? await response.text() : undefined;
    const links = [...(text ?? '').matchAll(PAGE_LINK)].map(([, link]) => new URL(link, response.url));
    pages.set(path, { text, links });
    for (const { pathname } of links) found.add(pathname);
  }
  return pages;
}

/** The `#fragment` of each heading, as GitHub makes them. */
export function anchorsOf(text) {
  const headings = [...text.matchAll(FENCE_OR_HEADING)].flatMap(([, , , heading]) => heading ?? []);
  return headings.map(
    (heading) =>
      `#${heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')}`,
  );
}

/** Each example as `{ line, html, js }`, with one of the last two or both. */
export function examplesOf(text) {
  const examples = [];
  let markup;
  for (const { 1: language, 2: code, 3: heading, index } of text.matchAll(FENCE_OR_HEADING)) {
    const line = text.slice(0, index).split('\n').length;
    if (heading) markup = undefined;
    else if (language === 'html') examples.push((markup = { line, html: code }));
    else if (language === 'js' && markup && !markup.js) markup.js = code;
    else if (language === 'js') examples.push({ line, html: markup?.html, js: code });
  }
  return examples;
}
