import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { isLive } from '../common/live-rows.js';
import { CONTROLS, keyedRow, ownRow, passesThrough } from '../common/own-row.js';
import { SELECTION_MODE } from '../common/selection-mode.js';
import { setAttribute } from '../common/set-attribute.js';
import { hasStrayed } from '../gestures/slop.js';
import { indexForKey } from '../keyboard/index-for-key.js';
import { selectionStyles } from './selection-styles.js';
import { Selector, type SelectionOptions } from './selector.js';

/** Selects items by mouse, touch and keys. The keys need `keyboardNavigation` too, which lets rows take the focus. */
export function selectItems<Item>(options: SelectionOptions<Item> = {}): Extension<Item> {
  let list: ListContext<Item>;
  let selector: Selector<Item>;
  let shownKeys: ReadonlySet<unknown>;
  /** Not every browser's `click` tells what made it. */
  let touched = false;

  function mark(row: ListRow<Item>): void {
    const { element } = row;
    row.selected = !row.placeholder && selector.keys.has(row.key);
    const hasState = element.matches('[role=option], [role=row]') && (row.selected || selector.canSelect(row.index));
    element.toggleAttribute('selected', row.selected);
    setAttribute(element, 'aria-selected', hasState && String(row.selected));
  }

  function markAll(): void {
    setAttribute(list.content, SELECTION_MODE, selector.multiple ? 'multiple' : 'single');
    if (shownKeys !== selector.keys) selector.noteAssignment();
    shownKeys = selector.keys;
    for (const row of list.rows) {
      const was = row.selected;
      mark(row);
      if (row.selected !== was) list.rebind(row);
    }
  }

  function choose(row: ListRow<Item>, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    if (shiftKey && selector.multiple) selector.extendTo(row);
    else if (ctrlKey || metaKey || options.checkboxes) selector.toggle(row);
    else selector.replace(row);
  }

  /** With Shift, the browser would select the text in between. */
  function onMouseDown(event: MouseEvent): void {
    const hit = event.shiftKey && selector.multiple && ownRow(list, event);
    if (!hit || passesThrough(hit, CONTROLS)) return;
    event.preventDefault();
    hit.row.element.focus({ preventScroll: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = keyedRow(list, event);
    if (row && !event.altKey && handleKey(row, event)) event.preventDefault();
  }

  /** Runs what a key stands for, and tells whether the key is used up. */
  function handleKey(row: ListRow<Item>, event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const { multiple } = selector;
    if (key === ' ') {
      if (shiftKey && multiple) selector.extendTo(row);
      else if (!event.repeat) selector.toggle(row);
    } else if (multiple && (event.ctrlKey || event.metaKey) && isSelectAllKey(event)) selector.selectAll();
    else if (multiple && key === 'Escape' && selector.keys.size) selector.clear();
    else {
      const index = multiple && shiftKey ? indexForKey(list, row, event) : undefined;
      if (index !== undefined) selector.extendFrom(row, index);
      // The focus has yet to follow.
      return false;
    }
    return true;
  }

  /** A long press may turn into a drag, which selects nothing. */
  function onStillRelease(down: PointerEvent, run: () => void): void {
    const press = new AbortController();
    const follow = (event: PointerEvent): void => {
      const { type } = event;
      const strayed = hasStrayed(down, event);
      if (strayed || type !== 'pointermove') press.abort();
      if (!strayed && type === 'pointerup' && !list.signal.aborted) run();
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      list.host.ownerDocument.addEventListener(type, follow, { signal: press.signal, capture: true });
    }
  }

  return {
    name: 'selection',
    styles: selectionStyles,
    setUp(context): void {
      list = context;
      selector = new Selector(list, options);
      const { content, signal } = list;
      content.toggleAttribute('data-checkboxes', !!options.checkboxes);
      content.addEventListener('pointerdown', (event) => (touched = event.pointerType === 'touch'), { signal });
      content.addEventListener('mousedown', onMouseDown, { signal });
      content.addEventListener('keydown', onKeyDown, { signal });
      markAll();
    },
    beforePass: markAll,
    rowAttached: mark,
    afterPass({ itemsChanged }): void {
      if (itemsChanged) markAll();
    },
    rowClicked(row, event): void {
      const hit = ownRow(list, event);
      if (hit && passesThrough(hit, CONTROLS)) return;
      // A click without a count comes from a key or from a script.
      const isTap = touched && event.detail > 0;
      if (!isTap || !selector.multiple || options.checkboxes) choose(row, event);
      else if (selector.keys.size) selector.toggle(row);
    },
    rowLongPressed(row, down): void {
      const isTouch = down.pointerType === 'touch';
      const select = (): void => {
        if (!isLive(list, row)) return;
        if (isTouch) selector.add(row);
        else choose(row, down);
      };
      // Every other extension has seen the press by then.
      queueMicrotask(() => (isTouch && !list.isPressClaimed(down) ? select() : onStillRelease(down, select)));
    },
    rowDetached({ element }): void {
      for (const name of ['selected', 'aria-selected']) element.removeAttribute(name);
    },
    tearDown(): void {
      for (const name of [SELECTION_MODE, 'data-checkboxes']) list.content.removeAttribute(name);
      for (const row of list.rows) {
        if (row.selected) list.rebind(row);
        row.selected = false;
      }
    },
  };
}

/** The key that types an A, or the one in its place on a keyboard without Latin letters. */
function isSelectAllKey({ key, code }: KeyboardEvent): boolean {
  return /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';
}
