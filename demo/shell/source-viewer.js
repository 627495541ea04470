import { element } from './element.js';
import { highlight } from './highlight.js';

const SHARED_FILE = /^(shell|demo\.css|\.\.\/|\/)/;
const LOCAL_IMPORT = /(?<= from '\.\/)[^']+/g;

const isOwn = (path) => !SHARED_FILE.test(path);

/** Opens a dialog with `page`, then its own scripts and style sheets. */
export async function showSource(page) {
  const files = element('section', { tabindex: 0, 'aria-label': 'Files' });
  const close = element('button', { class: 'button' }, 'Close');
  const heading = element('form', { method: 'dialog' }, element('h2', {}, 'Source of this page'), close);
  const dialog = element('dialog', { class: 'source-viewer panel', 'aria-label': 'Source' }, heading, files);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  for (const path of [page, ...linkedFiles()]) files.append(...(await listings(path)));
}

function linkedFiles() {
  const scripts = [...document.querySelectorAll('script[src]')].map((script) => script.getAttribute('src'));
  const sheets = [...document.querySelectorAll('link[rel=stylesheet]')].map((link) => link.getAttribute('href'));
  return [...scripts, ...sheets].filter(isOwn);
}

/** A file, and then the modules that it imports. */
async function listings(path) {
  const source = await read(path);
  const imports = (source.match(LOCAL_IMPORT) ?? []).filter(isOwn);
  return [listing(path, source), ...(await Promise.all(imports.map(async (each) => listing(each, await read(each)))))];
}

function listing(path, source) {
  return element('div', {}, element('h3', {}, path), element('pre', {}, ...highlight(source)));
}

function read(path) {
  return fetch(path).then(
    (response) => response.text(),
    () => 'This file did not load. Is the demo server still running?',
  );
}
