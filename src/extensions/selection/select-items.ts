import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { hasStrayed } from '../../contract/slop.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { withAncestors } from '../common/layout-parent.js';
import { isLive } from '../common/live-rows.js';
import { CONTROLS, keyTargetRow, ownRow, passesThrough } from '../common/own-row.js';
import { SELECTION_MODE } from '../common/selection-mode.js';
import { setAttribute } from '../common/set-attribute.js';
import { isSelectAll } from '../common/shortcuts.js';
import { indexForKey } from '../keyboard/index-for-key.js';
import { GroupHeaders, hasStickyRows } from './group-headers.js';
import { selectionLinks } from './selection-link.js';
import { selectionStyles } from './selection-styles.js';
import { Selector, type SelectionOptions } from './selector.js';

/**
 * Lets the user select items by mouse, touch and keyboard. The keyboard needs `keyboardNavigation()` too.
 * `<binder-list>` adds it for `selection`.
 */
export function selectItems<Item>(options: SelectionOptions<Item> = {}): Extension<Item> {
  let list: ListContext<Item>;
  let selector: Selector<Item>;
  let headers: GroupHeaders<Item>;
  let rule = options.canSelect;
  let shownKeys: ReadonlySet<unknown>;
  /** Whether the last press was a touch. Safari's `click` has no reliable `pointerType`. */
  let touched = false;
  /** The row that the user last deselected, for as long as the focus stays there. */
  let deselected: ListRow | undefined;

  function mark(row: ListRow<Item>): void {
    const { element } = row;
    row.selected = !row.placeholder && selector.keys.has(row.key);
    const hasState =
      element.matches('[role=option], [role=row], [role=treeitem]') && (row.selected || selector.canSelect(row.index));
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

  function toggle(row: ListRow<Item>): void {
    deselected = row.selected ? row : undefined;
    selector.toggle(row);
  }

  function choose(row: ListRow<Item>, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    if (shiftKey && selector.multiple) selector.extendTo(row);
    else if (ctrlKey || metaKey || options.checkboxes) toggle(row);
    else selector.replace(row);
  }

  /** Keeps a Shift+click from also selecting the text between the two rows. */
  function onMouseDown(event: MouseEvent): void {
    const hit = event.shiftKey && selector.multiple && ownRow(list, event);
    if (!hit || passesThrough(hit, CONTROLS)) return;
    event.preventDefault();
    hit.row.element.focus({ preventScroll: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = keyTargetRow(list, event);
    if (row && handleKey(row, event)) event.preventDefault();
  }

  /** Runs a key's selection command. Returns whether the key's default action should be prevented. */
  function handleKey(row: ListRow<Item>, event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const { multiple } = selector;
    if (key === ' ') {
      if (shiftKey && multiple) selector.extendTo(row);
      else if (!event.repeat) toggle(row);
    } else if (multiple && isSelectAll(event)) {
      if (!event.repeat) selector.selectAll();
    } else if (multiple && key === 'Escape' && selector.keys.size && !closesOnEscape(list.host)) {
      selector.clear();
    } else {
      const index = multiple && shiftKey ? indexForKey(list, row, event) : undefined;
      if (index !== undefined) selector.extendFrom(row, headers.optionFrom(index, Math.sign(index - row.index)));
      // The event is left unhandled, so that `keyboardNavigation` moves the focus too.
      return false;
    }
    return true;
  }

  /** Calls `run` if the press is released without having moved. A long press that becomes a drag selects nothing. */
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
      const { host, content, signal } = list;
      traitsOf(host).labels = headers = new GroupHeaders(list, (index) => selector.canSelect(index));
      content.toggleAttribute('data-checkboxes', !!options.checkboxes);
      content.addEventListener('pointerdown', (event) => (touched = event.pointerType === 'touch'), { signal });
      content.addEventListener('mousedown', onMouseDown, { signal });
      content.addEventListener('keydown', onKeyDown, { signal });
      content.addEventListener(
        'focusin',
        ({ target }) => list.rowOf(target) === deselected || (deselected = undefined),
        { signal },
      );
      selectionLinks.set(host, { holder: options, wasDeselected: (row) => row === deselected });
      markAll();
    },
    beforePass({ itemsChanged }): void {
      if (itemsChanged) headers.forgetCount();
      // A new rule may make options of the headers, which changes every row's position.
      if (rule !== options.canSelect && hasStickyRows(list)) list.itemsChanged();
      rule = options.canSelect;
      markAll();
    },
    rowAttached: mark,
    rekeyed: (from, to) => selector.rekey(from, to),
    afterPass({ itemsChanged }): void {
      if (itemsChanged) {
        selector.followPages();
        markAll();
      }
      headers.hideLabels();
    },
    rowClicked(row, event): void {
      const hit = ownRow(list, event);
      if (hit && passesThrough(hit, CONTROLS)) return;
      // A click whose `detail` is 0 comes from a key or from a script.
      const isTap = touched && event.detail > 0;
      if (!isTap || !selector.multiple || options.checkboxes) choose(row, event);
      else if (selector.keys.size) toggle(row);
    },
    rowLongPressed(row, down): void {
      const isTouch = down.pointerType === 'touch';
      const select = (): void => {
        if (!isLive(list, row)) return;
        if (isTouch) selector.add(row);
        else choose(row, down);
      };
      // The microtask lets every other extension claim the press first.
      queueMicrotask(() => (isTouch && !list.isPressClaimed(down) ? select() : onStillRelease(down, select)));
    },
    rowDetached(row): void {
      for (const name of ['selected', 'aria-selected']) row.element.removeAttribute(name);
      headers.detach(row);
      if (row === deselected) deselected = undefined;
    },
    tearDown(): void {
      traitsOf(list.host).labels = undefined;
      selectionLinks.delete(list.host);
      for (const name of [SELECTION_MODE, 'data-checkboxes']) list.content.removeAttribute(name);
      for (const row of list.rows) {
        if (row.selected) list.rebind(row);
        row.selected = false;
      }
    },
  };
}

/** Whether the list is in a dialog or a popover that Escape closes. The user then expects to keep what they selected. */
function closesOnEscape(host: Element): boolean {
  const closable = 'dialog:modal, dialog[closedby], [role$=dialog], [popover]:not([popover=manual i])';
  return withAncestors(host).some((element) => element.matches(closable));
}
