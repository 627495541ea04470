// Works a page as a user of the Orca screen reader does. `npm run test:screen-reader` runs the tests that import this.
import { expect, fixtureSync } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { send } from '../support/input.js';
import { createList, painted, prepared, until } from '../support/list.js';

const PATIENCE = 10_000;

/** Orca has no signal for having finished, so it counts as quiet once its log has not grown for this many frames. */
const QUIET_FRAMES = 12;

const PATIENT_KEYS = 3;

// The buttons outlast each test, because Orca says nothing of a button that replaces one of the same name.
document.body.insertAdjacentHTML(
  'afterbegin',
  `<style>p { margin: 0; padding: 7px; line-height: 18px }</style>
  ${['Start', 'Before', 'After', 'End'].map((name) => `<div><button id="${name.toLowerCase()}">${name}</button></div>`).join('')}`,
);

/** What Orca has said since the last key or `forget()`. */
let speech = '';

async function listen() {
  await painted();
  const { said, isBusy } = await executeServerCommand('listen-to-orca');
  speech = [speech, ...said].join(' ').replace(/\s+/g, ' ').trim();
  return isBusy;
}

/** Resolves with all that was said, once Orca has nothing left to do. */
export async function silence() {
  const deadline = performance.now() + PATIENCE;
  for (let quiet = 0; quiet < QUIET_FRAMES && performance.now() < deadline;) quiet = (await listen()) ? 0 : quiet + 1;
  return speech;
}

export async function forget() {
  await silence();
  speech = '';
}

/** Resolves with all that was said, as soon as that matches `pattern`. */
export async function hear(pattern) {
  const deadline = performance.now() + PATIENCE;
  while (!pattern.test(speech)) {
    const isLate = performance.now() > deadline;
    // One more look after the deadline keeps a machine that stalled from failing on words that are in the log.
    await listen();
    if (isLate && !pattern.test(speech)) throw await unheard(pattern);
  }
  return speech;
}

/** Orca's log is deleted after the run, so the error carries what is needed to tell the list's fault from Orca's. */
async function unheard(pattern) {
  const focused = document.activeElement.outerHTML.slice(0, 300);
  const trail = (await executeServerCommand('orca-trail')).join('\n');
  return new Error(`Expected to hear ${pattern}, but heard "${speech}".\nFocused: ${focused}\nOrca's log:\n${trail}`);
}

/** Orca hears only the keys that come from the X server. They have xdotool's names, such as `ctrl+a` and `Next`. */
export async function key(name) {
  speech = '';
  // xdotool would release a chord's modifier first, and Orca would then take the last key for an unmodified one.
  const modifiers = name.split('+');
  const last = modifiers.pop();
  const each = (action) => modifiers.flatMap((modifier) => [action, modifier]);
  await send('xdotool', ...each('keydown'), 'key', last, ...each('keyup'));
}

/** Presses a key, waits for `pattern`, and resolves with all that Orca had to say. */
export async function press(name, pattern = /./) {
  await key(name);
  await hear(pattern);
  return silence();
}

/** Runs `change`, and resolves with all that Orca says of it, `pattern` included. */
export async function overhear(change, pattern) {
  await forget();
  await change();
  await hear(pattern);
  return silence();
}

/**
 * Reads the rows with `numbers` by pressing `name`, each time as soon as the previous row is spoken. Just after rows have
 * come or gone it lets Orca finish first, which would otherwise measure two rows on either side of a scroll, and take
 * them for one line.
 */
export async function expectToRead(name, numbers) {
  let patientKeys = 1;
  let previous;
  const observer = new MutationObserver(() => (patientKeys = PATIENT_KEYS));
  observer.observe(document.querySelector('binder-list'), {
    childList: true,
    attributeFilter: ['hidden'],
    subtree: true,
  });
  for (const number of numbers) {
    if (patientKeys-- > 0) await silence();
    await key(name);
    // The last words about the previous row may still be on their way.
    const words = await hear(new RegExp(`Row (?!${previous}\\b)\\d|Before|After`));
    const heard = rowsIn(words).find((each) => each !== previous);
    expect(heard, `the row in "${words}", after ${name}`).to.equal(number);
    previous = number;
  }
  observer.disconnect();
}

/** The numbers from `first` to `last`, in either direction. */
export const count = (first, last) =>
  Array.from({ length: Math.abs(last - first) + 1 }, (_, at) => first + at * Math.sign(last - first));

export const rows = (length, first = 1) =>
  Array.from({ length }, (_, at) => ({ id: first + at, name: `Row ${first + at}` }));

/** The numbers of the rows that were named in `words`. */
export const rowsIn = (words) => [...words.matchAll(/\bRow (\d+)/g)].map(([, number]) => Number(number));

/**
 * Shows a list between two buttons, and leaves the reader in browse mode on the one whose id is `from`. `row` is the
 * markup of a row, and the other options are those of `createList`.
 */
export async function open({
  row = '<p>{{name}}</p>',
  html = '',
  attributes,
  style = '',
  from = 'before',
  ...rest
} = {}) {
  const list = createList({
    binder: null,
    items: rest.pager ? undefined : rows(200),
    html: `<template>${row}</template>${html}`,
    attributes: { 'aria-label': 'Things', ...attributes },
    style: `height: 320px; ${style}`,
    ...rest,
  });
  const page = fixtureSync('<div></div>');
  document.querySelector('#after').parentNode.before(page.parentNode);
  page.append(list);
  await list.updateComplete;
  await prepared(list);
  await tabTo(from);
  return list;
}

/** Orca takes no notice of a focus that a script moves while the user is reading, so the last step is a key. */
async function tabTo(id) {
  // A real click makes the window active, and takes the keys away from the browser's address bar.
  if (!document.hasFocus() || !navigator.userActivation.hasBeenActive) {
    await send('xdotool', 'mousemove', '700', '600', 'click', '1');
    await until(() => document.hasFocus() && navigator.userActivation.hasBeenActive, 'the window to be active');
  }
  await key('Shift_L');
  await forget();
  document.getElementById(id).focus();
  await forget();
  const [away, back] = id === 'before' ? ['shift+Tab', 'Tab'] : ['Tab', 'shift+Tab'];
  await press(away, /Start|End/);
  await press(back, new RegExp(id, 'i'));
  speech = '';
}

/** The node of the accessibility tree that has `name`. Each has `role`, `name`, `attributes` and `children`. */
export async function treeOf(name) {
  const all = (node) => [node, ...node.children.flatMap(all)];
  return all(await executeServerCommand('accessibility-tree')).findLast((node) => node.name === name);
}
