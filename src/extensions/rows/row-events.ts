import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { hasStrayed } from '../../contract/slop.js';
import { isHidden } from '../common/is-hidden.js';
import { CONTROLS, ownRow, passesThrough } from '../common/own-row.js';
import { swallowNextClick } from '../common/swallow-next-click.js';

/** A press becomes long after this many ms, as on Android. */
const LONG_PRESS_DELAY = 400;
/** A timer with a longer delay would run at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** The `click` listener on each list, for an adapter that has to call it after its framework's own listeners. */
export const clickListeners: WeakMap<object, (event: MouseEvent) => void> = /* @__PURE__ */ new WeakMap();

/** Sends `item-click`, `item-long-press` and `item-action`. */
export function rowEvents<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let pressed: ListRow<Item> | undefined;
  let press: AbortController | undefined;
  /**
   * The row that each click began in. A listener inside the row may change the items, and the view may show another
   * item by the time the click has bubbled to the list.
   */
  const clickedRows = new WeakMap<Event, ListRow<Item> | undefined>();

  function onClick(event: MouseEvent): void {
    const hit = ownRow(list, event);
    if (!hit || hit.row.placeholder || hit.row !== clickedRows.get(event) || isForwarded(hit.path)) return;
    const { row, path } = hit;
    const control = actionControlOf(path);
    if (control) {
      if (control.matches(':disabled, [aria-disabled=true]')) return;
      const { item, index, key } = row;
      const action = control.getAttribute('data-action')!;
      list.dispatchAction({ action, data: undefined, item, index, key, source: control });
    } else list.click(row, event);
  }

  function onPointerDown(down: PointerEvent): void {
    endPress();
    const hit = ownRow(list, down);
    if (!hit || down.button || !down.isPrimary) return;
    const row = (pressed = hit.row);
    const { signal } = (press = new AbortController());
    const options = { signal, capture: true };
    const document = list.host.ownerDocument;
    for (const type of ['pointerup', 'pointercancel']) document.addEventListener(type, endPress, options);
    if (row.placeholder || passesThrough(hit, CONTROLS)) return;

    const delay = Math.min(list.host.gestures?.longPressDelay ?? LONG_PRESS_DELAY, MAX_DELAY);
    const timer = setTimeout(() => {
      if (list.isPressClaimed(down) || isHidden(list.host)) return;
      swallowNextClick(list.host);
      list.longPress(row, down);
    }, delay);
    const cancel = (): void => clearTimeout(timer);
    signal.addEventListener('abort', cancel);
    document.addEventListener('pointermove', (move) => hasStrayed(down, move) && cancel(), options);
  }

  function endPress(): void {
    press?.abort();
    pressed = undefined;
  }

  return {
    name: 'row events',
    setUp(context): void {
      list = context;
      // Clicks are heard on the host, because events in happy-dom do not pass through slots.
      list.host.addEventListener('click', onClick);
      clickListeners.set(list.host, onClick);
      list.host.addEventListener('click', (event) => clickedRows.set(event, ownRow(list, event)?.row), true);
      list.content.addEventListener('pointerdown', onPointerDown);
    },
    rowDetached(row): void {
      if (row === pressed) endPress();
    },
  };
}

/** The nearest element with `data-action`. An input's `<label>` counts even when it does not contain the input. */
function actionControlOf(path: readonly Element[]): Element | undefined {
  return path
    .flatMap((element) => [element, ...((element.localName === 'input' && (element as HTMLInputElement).labels) || [])])
    .find((element) => element.hasAttribute('data-action'));
}

/**
 * Whether the browser will repeat this click on a label's control. Only the repeat is handled, so that the click counts
 * once.
 */
function isForwarded(path: readonly Element[]): boolean {
  const label = path.find((element): element is HTMLLabelElement => element.localName === 'label');
  const inside = label ? path.slice(0, path.indexOf(label)) : [];
  return !!label?.control && !inside.some((element) => element.matches('a[href], button, input, select, textarea'));
}
