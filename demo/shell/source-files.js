/** How a file names the others that it needs. */
const REFERENCES = {
  html: /(?<=<(?:script|link) [^>]*(?:src|href)=")[^"]+/g,
  css: /(?<=^@import ')[^']+/gm,
  js: /(?<=^(?:import|\}) .*')\.[^']+(?=';)/gm,
};

/** The frame around every page, the library and the data are not part of an example. */
const LEFT_OUT = /^(shell\.js$|demo\.css$|dist\/|data\/)/;

const folder = new URL('..', import.meta.url).href;

/** Yields `{ path, source }` for a file, and then for all that it needs, each once. An unread file has no `source`. */
export async function* sourceFiles(path, seen = new Set()) {
  if (seen.has(path) || LEFT_OUT.test(path)) return;
  seen.add(path);
  const source = await read(folder + path);
  yield { path, source };
  const references = source?.match(REFERENCES[path.split('.').at(-1)]) ?? [];
  // The scripts say more about the list than the style sheets do.
  references.sort((a, b) => a.endsWith('.css') - b.endsWith('.css'));
  for (const reference of references) {
    const { href } = new URL(reference, folder + path);
    if (href.startsWith(folder)) yield* sourceFiles(href.slice(folder.length), seen);
  }
}

async function read(url) {
  try {
    const response = await fetch(url);
    return response.ok ? await response.text() : undefined;
  } catch {
    return undefined;
  }
}
