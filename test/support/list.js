// Mounts lists and reads them as a person would see them: from rectangles alone.
import { fixtureSync } from '@open-wc/testing';
import '../../src/index.ts';

/** Resolves just after the next frame is painted. */
export function painted(view = window) {
  return new Promise((resolve) =>
    view.requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      // WebKit slows down with every port that is left open.
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    }),
  );
}

export async function frames(count) {
  while (count--) await painted();
}

/** Checks `condition` after each frame, and gives its first truthy result. */
export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + 10_000;
  for (;;) {
    const result = condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await painted();
  }
}

/** Runs `scroll`, and resolves when the list has moved, or was moving, and takes scrolling to be over. */
export async function restsAfter(list, scroll) {
  let rested = false;
  const remove = list.use({ rested: () => (rested = true) });
  await scroll();
  await frames(3);
  await until(() => rested && !list.recycler.activity.moving, 'the list to rest');
  remove();
  await painted();
}

/** Resolves when the list has used its idle time to prepare the rows on both sides. */
export const prepared = (list) => until(() => isPrepared(list), 'idle time');

export const isPrepared = ({ isUpdatePending, recycler }) =>
  !isUpdatePending && !recycler.activity.moving && !recycler.idle.isPending;

/** Sizes from 30 to 90 px, in no pattern that a list could rely on. */
export const variedSize = (id) => 30 + ((Math.imul(id, 2654435761) >>> 0) % 61);

/** `size` is a number of px, or a function of the id. */
export function makeItems(count, { firstId = 0, size = variedSize } = {}) {
  return Array.from({ length: count }, (_, at) => {
    const id = firstId + at;
    return { id, size: typeof size === 'function' ? size(id) : size };
  });
}

/** A binder whose view is as long as its item's `size`, along either axis. It logs what is done to it. */
export function sizedBinder(options = {}) {
  const log = { created: 0, destroyed: 0, bound: [], unbound: [] };
  return {
    log,
    create() {
      log.created++;
      return Object.assign(document.createElement('div'), { className: 'row' });
    },
    bind(item, view) {
      log.bound.push(item.id);
      view.dataset.id = item.id;
      view.textContent = item.text ?? `Item ${item.id}`;
      view.style.setProperty('--size', `${item.size}px`);
    },
    unbind: (view, row) => log.unbound.push(row.key),
    destroy: () => log.destroyed++,
    ...options,
  };
}

export const rowStyles = `
  body { margin: 0 }
  .row { height: var(--size); overflow: hidden; font: 12px/16px sans-serif }
  [orientation=horizontal] > * > .row { width: var(--size); height: auto; min-height: 20px }
`;
document.head.append(Object.assign(document.createElement('style'), { textContent: rowStyles }));

/** An unconnected list of 400 by 400 px with `binder` for every item. Other options are assigned as properties. */
export function createList({ binder = sizedBinder(), attributes = {}, style = '', html = '', ...properties } = {}) {
  const list = document.createElement('binder-list');
  list.style.cssText = `width: 400px; height: 400px; ${style}`;
  list.innerHTML = html;
  for (const [name, value] of Object.entries(attributes)) list.setAttribute(name, value);
  Object.assign(list, properties);
  if (binder) list.binders.register('*', binder);
  return list;
}

/** Like `createList`, in a fixture, with its first rows on screen. */
export async function mountList(options) {
  const list = fixtureSync('<div></div>').appendChild(createList(options));
  await list.updateComplete;
  return list;
}

/** The rectangle that the list's rows are seen through. */
export function windowOf(list) {
  const { documentElement } = list.ownerDocument;
  const scroller = list.scroller === 'ancestor' ? list.closest('.scroller') : list;
  if (!scroller) return new DOMRect(0, 0, documentElement.clientWidth, documentElement.clientHeight);
  const { left, top } = scroller.getBoundingClientRect();
  return new DOMRect(left + scroller.clientLeft, top + scroller.clientTop, scroller.clientWidth, scroller.clientHeight);
}

/** Every row that is displayed, in item order. `start` and `end` run along the scroll axis from the viewport's start. */
export function renderedRows(list) {
  const frame = windowOf(list);
  const horizontal = list.orientation === 'horizontal';
  const rtl = getComputedStyle(list).direction === 'rtl';
  return [...list.children]
    .filter((element) => list.rowOf(element) && element.checkVisibility())
    .map((element) => {
      const rect = element.getBoundingClientRect();
      const x = rtl ? frame.right - rect.right : rect.left - frame.left;
      const y = rect.top - frame.top;
      const [start, size, across, width] = horizontal
        ? [x, rect.width, y, rect.height]
        : [y, rect.height, x, rect.width];
      const shown = element.querySelector('[data-id]')?.dataset.id;
      return { ...list.rowOf(element), id: Number(shown), element, start, end: start + size, across, width };
    })
    .sort((a, b) => a.index - b.index);
}

/** The list's children that hold a view, in document order. In WebKit there are empty spares too. */
export const rowElements = (list) => [...list.querySelectorAll(':scope > binder-item:not(:empty)')];

export function viewportSize(list) {
  return windowOf(list)[list.orientation === 'horizontal' ? 'width' : 'height'];
}

export function visibleRows(list) {
  const size = viewportSize(list);
  return renderedRows(list).filter(({ start, end }) => end > 0.5 && start < size - 0.5);
}

export const visibleIds = (list) => visibleRows(list).map(({ id }) => id);

export const rowWithId = (list, id) => renderedRows(list).find((row) => row.id === id);

/** Collects the details of a list's events of one type. `binder-error` is kept off the console. */
export function record(list, type) {
  const details = [];
  list.addEventListener(type, (event) => {
    details.push(event.detail);
    if (type === 'binder-error') event.preventDefault();
  });
  return details;
}

/** Collects the rows that are moved, in one array for each time that the list's children change. */
export function recordMoves(list) {
  const moves = [];
  new MutationObserver((records) => {
    moves.push(records.flatMap(({ removedNodes }) => [...removedNodes]).filter((node) => list.rowOf(node)));
  }).observe(list, { childList: true });
  return moves;
}
