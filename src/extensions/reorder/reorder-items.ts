import { css } from '@lit/reactive-element';
import type { Extension } from '../../contract/extension.js';
import { canEdit } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { hasStrayed, TOUCH_SLOP } from '../../contract/slop.js';
import { allows } from '../common/allows.js';
import { isLive } from '../common/live-rows.js';
import { CONTROLS, isOnRow, ownRow, passesThrough, type RowHit } from '../common/own-row.js';
import { selectionModeOf } from '../common/selection-mode.js';
import { displace } from '../gestures/displace.js';
import { hasOwnDrag } from '../gestures/has-own-drag.js';
import { prepareForGestures, Press } from '../gestures/press.js';
import { touchStyles } from '../gestures/touch-styles.js';
import { isNavigationKey } from '../keyboard/index-for-key.js';
import { HANDLE, hasHandle, isOnGrip, lendFocus } from './handles.js';
import { Move, type ReorderOptions } from './move.js';
import { PointerDrag } from './pointer-drag.js';
import { reorderLinkOf, type ReorderLink } from './reorder-link.js';
import { StepwiseDrag } from './stepwise-drag.js';

/**
 * A mouse starts a drag after this many px along the list. Across the list it takes `TOUCH_SLOP`, so a swipe comes
 * first.
 */
const MOUSE_SLOP = 4;
/** A finger that rests on a handle for more ms than this was about to drag, and its release puts the row back. */
const MAX_TAP_TIME = 500;

const styles = css`
  ${touchStyles}
  #content ::slotted(binder-item[dragging]) {
    z-index: 4;
    box-shadow: 0 2px 12px #0005;
  }
  @media (forced-colors: active) {
    ::slotted(binder-item[dragging]) {
      outline: 2px dashed;
    }
  }
  ::slotted(binder-item[dragging]:not([selected])) {
    background: var(--binder-list-background, Canvas);
  }
`;

/**
 * Lets the user move items by dragging, by clicking a handle, and with the keyboard. The keyboard needs
 * `keyboardNavigation()` too, or a handle that takes the focus. `<binder-list>` adds it for `reorderable`.
 */
export function reorderItems<Item>(options: ReorderOptions<Item> = {}): Extension<Item> {
  let list: ListContext<Item>;
  let link: ReorderLink<Item>;
  let press: Press<Item> | undefined;
  let drag: PointerDrag<Item> | StepwiseDrag<Item> | undefined;

  const isDragging = (): boolean => !!drag && !drag.move.ended;
  const canMove = (row: ListRow<Item>): boolean =>
    !isDragging() &&
    isLive(list, row) &&
    canEdit(list.items, row.index) &&
    allows(list, 'canMove', options.canMove, row.index, row.index);

  function createMove(row: ListRow<Item>): Move<Item> {
    const move = new Move(list, options, row);
    move.wayOut = link.wayOutFor?.(move);
    return move;
  }

  function lift(row: ListRow<Item>): void {
    if (!press || !canMove(row) || !press.claim()) return press?.cancel();
    drag = new PointerDrag(list, createMove(row), press);
    drag.move.gesture.start();
  }

  function onPointerDown(down: PointerEvent): void {
    const hit = down.button || !down.isPrimary || isDragging() ? undefined : ownRow(list, down);
    if (!hit) return;
    const { row, path } = hit;
    const isTouch = down.pointerType === 'touch';
    let isTap = isTouch && isOnGrip(hit);
    const onHandle = passesThrough(hit, HANDLE);
    const onControl = path.some((element) => element.matches(CONTROLS) && element.localName !== 'a');
    // A finger lifts a row by holding still, which no scroller has a use for.
    const isTaken = (): boolean => !isTouch && [true, false].some((horizontal) => hasOwnDrag(hit, down, horizontal));
    if ((!onHandle && (onControl || hasHandle(row) || isTaken())) || !canMove(row)) return;
    press?.cancel();
    const own: Press<Item> = (press = new Press(list, down, {
      moved(): void {
        isTap &&= !hasStrayed(down, own.latest);
        if (own.claimed) return drag?.update();
        const { along, across } = own.travel;
        const slop = Math.abs(along) >= Math.abs(across) ? MOUSE_SLOP : TOUCH_SLOP;
        if (!isTouch && Math.hypot(along, across) > slop) lift(row);
      },
      released({ timeStamp }): void {
        if (!isTap || timeStamp - down.timeStamp > MAX_TAP_TIME || !isDragging()) return drag?.move.drop();
        // A finger lifts a row as soon as it touches the handle, so a tap has only to leave it lifted.
        holdUp(drag!.move, hit, 'click');
      },
      cancelled: () => drag?.move.cancel(),
    }));
    if (isTouch && onHandle) lift(row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const hit = event.defaultPrevented || event.ctrlKey || event.metaKey ? undefined : ownRow(list, event);
    const onHandle = !!hit && passesThrough(hit, HANDLE);
    if (!hit || !(isOnRow(hit) || onHandle)) return;
    const { key, altKey, repeat } = event;
    const steps = altKey && (isNavigationKey(list, key) || (!!link.wayOutFor && key.startsWith('Arrow')));
    const picksUp = onHandle ? key === ' ' || key === 'Enter' : key === ' ' && !selectionModeOf(list);
    if (!(steps || (picksUp && !repeat)) || !canMove(hit.row)) return;
    event.preventDefault();
    if (!steps) return pickUp(hit, 'key');
    const stepwise = (drag = new StepwiseDrag(list, createMove(hit.row), 'key'));
    if (!stepwise.move.gesture.start()) return;
    stepwise.step(event);
    stepwise.drop();
  }

  function onClick(event: MouseEvent): void {
    const hit = event.defaultPrevented ? undefined : ownRow(list, event);
    if (!hit || !isOnGrip(hit) || !canMove(hit.row)) return;
    event.stopPropagation();
    event.preventDefault();
    pickUp(hit, 'click');
  }

  function pickUp(hit: RowHit<Item>, by: 'key' | 'click'): void {
    const move = createMove(hit.row);
    holdUp(move, hit, by);
    move.gesture.start();
  }

  /** Keeps a row lifted, with no pointer on it, until keys or a click say where it goes. */
  function holdUp(move: Move<Item>, { row, path }: RowHit<Item>, by: 'key' | 'click'): void {
    // On a handle in a listbox, a screen reader would keep the arrow keys for itself. On the option, it passes them on.
    if (path.length && row.element.role === 'option') lendFocus(path[0] as HTMLElement, row.element, move.signal);
    drag = new StepwiseDrag(list, move, by);
    move.setTarget(row.index);
    drag.update();
    move.announce(by === 'key' ? 'pickedUp' : 'pickedUpByClick');
  }

  function cancelDragOf(row: ListRow<Item>): void {
    if (row !== drag?.move.row) return;
    drag.move.cancel();
    press?.cancel();
    drag = undefined;
  }

  return {
    name: 'reorder',
    styles,
    setUp(context): void {
      list = context;
      const { content, signal } = list;
      link = reorderLinkOf(list.host);
      link.options = options;
      prepareForGestures(list);
      content.addEventListener('pointerdown', onPointerDown, { signal });
      content.addEventListener('click', onClick, { signal });
      content.addEventListener('keydown', onKeyDown, { signal });
    },
    rowLongPressed(row, down): void {
      if (down === press?.down && down.pointerType === 'touch') lift(row);
    },
    retains: (row) => row.element.hasAttribute('dragging') || (isDragging() && row === drag!.move.target),
    afterPass({ itemsChanged }): void {
      if (isDragging()) return drag!.update(itemsChanged);
      if (!itemsChanged || !drag) return;
      // The items changed after a drop, so the offsets of rows that are still sliding no longer apply.
      for (const { element } of list.rows) if (!element.hasAttribute('swiping')) displace(element);
    },
    scrolled(): void {
      if (isDragging() && drag instanceof PointerDrag) drag.update();
    },
    rowRemoved: cancelDragOf,
    rowDetached(row): void {
      cancelDragOf(row);
      displace(row.element);
    },
    tearDown: () => (link.options = undefined),
  };
}
