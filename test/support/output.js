// What the browser puts on the screen, on paper and on the clipboard.
import { fixtureSync } from '@open-wc/testing';
import { keyboard, send } from './input.js';
import { until } from './list.js';

/** Without its compositor, WebKit takes a screenshot only at the next paint, so a pixel in a corner keeps changing. */
async function screenshot() {
  const pixel = fixtureSync('<div style="position: fixed; inset: auto 0 0 auto; padding: 0.5px"></div>');
  const blinking = pixel.animate({ background: ['white', 'black'] }, { duration: 1000, iterations: Infinity });
  return send('screenshot').finally(() => blinking.cancel());
}

/** Decodes a PNG in base 64. */
export async function imageDataOf(png) {
  const bytes = Uint8Array.from(atob(png), (each) => each.charCodeAt(0));
  const picture = await createImageBitmap(new Blob([bytes]));
  const { width, height } = picture;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(picture, 0, 0);
  return context.getImageData(0, 0, width, height);
}

/** How many pixels of the window are pure red. */
export async function redPixels() {
  const { data } = await imageDataOf(await screenshot());
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (data[at] > 240 && data[at + 1] < 16 && data[at + 2] < 16) count++;
  return count;
}

/** Prints the page, and gives the text of each sheet. */
export const print = () => send('print');

/** Presses Ctrl+C, and gives the `text` and `html` that a paste then brings. */
export async function copy() {
  await keyboard.press('Control+c');
  const target = fixtureSync('<div contenteditable style="position: fixed; inset: 0 0 auto auto">Paste</div>');
  let pasted;
  target.addEventListener('paste', (event) => {
    event.preventDefault();
    pasted = { text: event.clipboardData.getData('text/plain'), html: event.clipboardData.getData('text/html') };
  });
  target.focus({ preventScroll: true });
  getSelection().selectAllChildren(target);
  await keyboard.press('Control+v');
  return until(() => pasted, 'the paste');
}

/** The number of every "Item 12" in a text, in order. */
export const idsIn = (text) => [...text.matchAll(/Item\s+(\d+)/g)].map(([, id]) => Number(id));
