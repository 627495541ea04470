import { element } from '../element.js';
import { highlight } from './highlight.js';
import { sourceFiles } from './source-files.js';

/** Opens a dialog with `page`, then its own scripts and style sheets. */
export async function showSource(page) {
  const files = element('section', { tabindex: 0, 'aria-label': 'Files' });
  const close = element('button', { class: 'button' }, 'Close');
  const heading = element('form', { method: 'dialog' }, element('h2', {}, 'Source of this page'), close);
  const dialog = element('dialog', { class: 'source-viewer panel', 'aria-label': 'Source' }, heading, files);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  for await (const file of sourceFiles(page)) files.append(listing(file));
}

function listing({ path, source = 'This file did not load. Check the connection, and try again.' }) {
  return element('div', {}, element('h3', {}, path), element('pre', {}, ...highlight(source)));
}
