// What the tests of selection, keys and gestures share.
import { fixtureSync } from '@open-wc/testing';
import { centerOf, click, keyboard, mouse, touch } from '../support/input.js';
import { createList, makeItems, painted, rowWithId, sizedBinder, until } from '../support/list.js';

export const ROW = 40;

export const evenItems = (count, options) => makeItems(count, { size: ROW, ...options });

/** A named list of 100 equal rows, between two buttons for Tab to come from and go to. */
export async function mount({ attributes, ...options } = {}) {
  const page = fixtureSync('<div><button id="before">Before</button><button id="after">After</button></div>');
  const list = createList({ items: evenItems(100), attributes: { 'aria-label': 'Items', ...attributes }, ...options });
  page.firstChild.after(list);
  await list.updateComplete;
  return list;
}

/** Rows with two buttons and a text field. */
export function controlsBinder() {
  const binder = sizedBinder();
  return {
    ...binder,
    create() {
      const view = binder.create();
      view.innerHTML = '<span></span> <button>A</button> <button>B</button> <input aria-label="Note" size="4">';
      return view;
    },
    bind(item, view) {
      view.dataset.id = view.firstChild.textContent = item.id;
      view.style.setProperty('--size', `${item.size}px`);
    },
  };
}

export const element = (list, id) => rowWithId(list, id).element;
export const selected = (list) => [...list.selectedKeys].sort((a, b) => a - b);
export const focusedId = (list) => list.rowOf(document.activeElement)?.key;
export const order = (list, count = 6) => list.items.slice(0, count).map(({ id }) => id);
export const span = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
export const announced = () => document.querySelector('[aria-live]')?.textContent ?? '';

export async function press(...chords) {
  for (const chord of chords) await keyboard.press(chord);
  await painted();
}

/** Presses each chord, and gives what `read` found after each. */
export async function readAfterEach(read, ...chords) {
  const found = [];
  for (const chord of chords) {
    await press(chord);
    found.push(read());
  }
  return found;
}

export async function clickRow(list, id, modifier) {
  if (modifier) await keyboard.down(modifier);
  await click(element(list, id));
  if (modifier) await keyboard.up(modifier);
  await list.updateComplete;
}

export async function tap(target) {
  const { x, y } = centerOf(target);
  await touch.start(x, y);
  await touch.end();
}

/** Puts a finger on a row, and leaves it there once the press has become long. */
export async function longPress(list, id) {
  let pressed = false;
  list.addEventListener('item-long-press', () => (pressed = true), { once: true });
  const { x, y } = centerOf(element(list, id));
  await touch.start(x, y);
  await until(() => pressed, 'a long press');
  return { x, y };
}

/** Presses on an element and moves by `dx` and `dy`, without letting go. */
export async function dragBy(target, dx, dy, { input = mouse, steps = 4 } = {}) {
  const { x, y } = centerOf(target);
  if (input === mouse) {
    await mouse.move(x, y);
    await mouse.down();
  } else await touch.start(x, y);
  await input.move(x + dx, y + dy, { steps });
  await painted();
  return { x: x + dx, y: y + dy };
}

/** Resolves once no row is displaced, marked by a gesture, or on its way anywhere. */
export function atRest(list) {
  const isStill = (row) =>
    !row.matches('[dragging], [swiping]') && getComputedStyle(row).translate === 'none' && !row.getAnimations().length;
  return until(() => [...list.querySelectorAll('binder-item')].every(isStill), 'the rows to come to rest');
}

/** A pointer's speed is measured over its last 100 ms, so here the time itself is the input. */
export const holdStill = () => new Promise((resolve) => setTimeout(resolve, 150));

/** The driver's pace varies with the machine's load, so during `run` the pointer's events are stamped 16 ms apart. */
export async function atFramePace(run) {
  let time = 0;
  const stamp = (event) => Object.defineProperty(event, 'timeStamp', { value: (time += 16) });
  const stamping = new AbortController();
  for (const type of ['pointerdown', 'pointermove', 'pointerup']) {
    addEventListener(type, stamp, { capture: true, signal: stamping.signal });
  }
  await run().finally(() => stamping.abort());
}
