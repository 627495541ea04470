import { element } from './element.js';
import { highlight } from './highlight.js';

const SHARED_FILE = /^(shell\.js|demo\.css|\.\.\/)/;

/** Opens a dialog with `page`, then the scripts and style sheets that only this page uses. */
export async function showSource(page) {
  const files = element('section', { tabindex: 0, 'aria-label': 'Files' });
  const close = element('button', { class: 'button' }, 'Close');
  const heading = element('form', { method: 'dialog' }, element('h2', {}, 'Source of this page'), close);
  const dialog = element('dialog', { class: 'source-viewer panel', 'aria-label': 'Source' }, heading, files);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  files.append(...(await Promise.all([page, ...ownFiles()].map(listing))));
}

function ownFiles() {
  const scripts = [...document.querySelectorAll('script[src]')].map((script) => script.getAttribute('src'));
  const sheets = [...document.querySelectorAll('link[rel=stylesheet]')].map((link) => link.getAttribute('href'));
  return [...scripts, ...sheets].filter((path) => !SHARED_FILE.test(path) && !path.startsWith('/'));
}

async function listing(path) {
  const source = await fetch(path).then(
    (response) => response.text(),
    () => 'This file did not load. Is the demo server still running?',
  );
  return element('div', {}, element('h3', {}, path), element('pre', {}, ...highlight(source)));
}
