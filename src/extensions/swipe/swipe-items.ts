import { css } from '@lit/reactive-element';
import type { ItemDetail } from '../../contract/events.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { TOUCH_SLOP } from '../../contract/slop.js';
import { allows } from '../common/allows.js';
import type { MessageOptions } from '../common/interaction-messages.js';
import { isHidden } from '../common/is-hidden.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { isLive } from '../common/live-rows.js';
import { FIELDS, keyTargetRow, OVERLAYS, ownRow, passesThrough } from '../common/own-row.js';
import { Gesture } from '../gestures/gesture.js';
import { hasOwnDrag } from '../gestures/has-own-drag.js';
import { offerEdit } from '../gestures/offer-edit.js';
import { prepareForGestures, Press } from '../gestures/press.js';
import type { SelectionHolder } from '../selection/change-selection.js';
import { selectedIndices } from '../selection/selectable.js';
import { selectionLinks } from '../selection/selection-link.js';
import { Backdrop, backdropStyles } from './backdrop.js';
import { noteRemoved } from './note-removed.js';
import { swipeMany } from './swipe-many.js';
import { directionOf, SwipedRow, type SwipeDirection } from './swiped-row.js';
import { Velocity } from './velocity.js';

/**
 * The options of `swipeItems()`. Each is read when it is needed, so it may change.
 * @property {ReadonlySet<unknown>} selectedKeys - The selection. When a selected item is swiped away, the extension
 * assigns a new set without its key.
 */
export interface SwipeOptions<Item> extends MessageOptions, TextOptions<Item>, SelectionHolder {
  /**
   * Which ways rows can be swiped: `start`, `end`, or both.
   * @default 'start end'
   */
  readonly swipe?: string;
  /** Returns whether the user may swipe an item in a direction. */
  readonly canSwipe?: (item: Item, direction: SwipeDirection) => unknown;
}

/** The detail of `item-swipe`. */
export interface ItemSwipeDetail<Item, Key = unknown> extends ItemDetail<Item, Key> {
  /** Which way the row went. */
  readonly direction: SwipeDirection;
  /** All the items without this one. It is `undefined` with a pager. */
  readonly items: Item[] | undefined;
}

/** These are Android's values. The velocity is in px per ms, and the durations are in ms. */
const ESCAPE_VELOCITY = 0.12;
const LEAVE_DURATION = 120;
const RETURN_DURATION = 250;
/** A flick that is shorter than this many px is more likely a careless click. */
const MIN_FLICK = 24;

/** A `<button>` counts whatever its value, so that a wrong one is reported. */
const SWIPE_BUTTON = '[data-swipe=start], [data-swipe=end], button[data-swipe]';

const styles = css`
  ${backdropStyles}
  ::slotted(binder-item) {
    touch-action: pan-y pinch-zoom;
  }
  :host([orientation='horizontal' i]) ::slotted(binder-item) {
    touch-action: pan-x pinch-zoom;
  }
  [data-swiping] {
    overflow-x: clip;
  }
  :host([orientation='horizontal' i]) [data-swiping] {
    overflow: visible clip;
  }
`;

/**
 * Lets the user swipe rows away, across the scroll axis. A click on a `[data-swipe]` button does the same, and so do
 * Delete and Backspace, with `keyboardNavigation()`. Those act on the selection if there is one. `<binder-list>` adds it for `swipe`.
 */
export function swipeItems<Item>(options: SwipeOptions<Item> = {}): Extension<Item> {
  let list: ListContext<Item>;
  let backdrop: Backdrop<Item>;
  /** The rows that are out of place: the one being swiped, and any that are still sliding out or back. */
  const swiped = new Map<ListRow<Item>, SwipedRow<Item>>();
  /** The swipes whose outcome is still open. */
  const gestures = new Map<ListRow<Item>, Gesture<Item>>();
  let held: { readonly row: ListRow<Item>; readonly press: Press<Item> } | undefined;

  const isOffered = (direction: SwipeDirection): boolean => options.swipe?.includes(direction) ?? true;
  const canSwipe = ({ index }: ItemDetail<Item>, direction: SwipeDirection): boolean =>
    isOffered(direction) &&
    list.items.owner?.canEdit(index) !== false &&
    allows(list, 'canSwipe', options.canSwipe, index, direction);

  /** Returns false if a listener has ended the gesture. A row that is caught as it slides out is still in its gesture. */
  function startGesture(row: ListRow<Item>): boolean {
    if (gestures.has(row)) return true;
    const gesture = new Gesture(list, 'swipe', row);
    gestures.set(row, gesture);
    return gesture.start();
  }

  /** From here on, only the caller can end the row's gesture. */
  function takeGesture(row: ListRow<Item>): Gesture<Item> | undefined {
    const gesture = gestures.get(row);
    gestures.delete(row);
    return gesture;
  }

  /** Starts a swipe on a row. A row that is still sliding stops where it is. */
  function grab(row: ListRow<Item>): SwipedRow<Item> {
    const swipe = swiped.get(row) ?? new SwipedRow(list, backdrop, row);
    swipe.stop();
    swiped.set(row, swipe);
    list.content.toggleAttribute('data-swiping', true);
    return swipe;
  }

  function forget(row: ListRow<Item>): void {
    if (row === held?.row) held.press.cancel();
    swiped.get(row)?.reset();
    if (!swiped.delete(row) || swiped.size) return;
    backdrop.hide();
    list.content.removeAttribute('data-swiping');
  }

  function springBack(row: ListRow<Item>): void {
    swiped.get(row)?.glideTo(0, RETURN_DURATION, () => forget(row));
    takeGesture(row)?.end();
  }

  function slideOut(row: ListRow<Item>, direction: SwipeDirection): void {
    const swipe = grab(row);
    const outside = Math.max(list.viewport.crossSize, Math.abs(swipe.distance));
    swipe.glideTo(direction === 'start' ? -outside : outside, LEAVE_DURATION, () => complete(row, direction));
  }

  function complete(row: ListRow<Item>, direction: SwipeDirection): void {
    const { host } = list;
    host.performUpdate();
    if (!isLive(list, row)) return;
    if (isHidden(host) || !canSwipe(row, direction)) return springBack(row);
    const { item, index, key } = row;
    const text = textAt(list, options, index);
    const detail = { item, index, key, direction, items: list.items.edits?.splice(index, 1, []) };
    const gesture = takeGesture(row);
    const completed = offerEdit(list, {
      type: 'item-swipe',
      detail,
      index,
      commit: (owner) => owner.splice(index, 1, []),
    });
    host.performUpdate();
    if (isLive(list, row)) springBack(row);
    noteRemoved(list, options, [detail], text);
    gesture?.end(completed);
  }

  function onPointerDown(down: PointerEvent): void {
    const hit = down.button || !down.isPrimary || held?.press.claimed ? undefined : ownRow(list, down);
    if (!hit || passesThrough(hit, `[data-drag-handle], ${FIELDS}, ${OVERLAYS}`)) return;
    if (hasOwnDrag(hit, down, !list.viewport.horizontal)) return;
    const { row } = hit;
    if (!canSwipe(row, 'start') && !canSwipe(row, 'end')) return;
    const velocity = new Velocity();
    let swipe: SwipedRow<Item> | undefined;
    let origin = 0;

    const press: Press<Item> = new Press(list, down, {
      moved(): void {
        const { along, across } = press.travel;
        velocity.note(press.travel, press.latest.timeStamp);
        if (!swipe) {
          if (Math.hypot(along, across) <= TOUCH_SLOP) return;
          const isSwipe = Math.abs(across) > Math.abs(along) && (swiped.has(row) || canSwipe(row, directionOf(across)));
          if (!isSwipe || !press.claim()) return press.cancel();
          swipe = grab(row);
          origin = swipe.distance;
        }
        const distance = origin + across;
        swipe.moveTo(canSwipe(row, directionOf(distance)) ? distance : 0);
        startGesture(row);
      },
      released({ timeStamp }): void {
        const { distance, progress } = swipe!;
        velocity.note(press.travel, timeStamp);
        const { along, across } = velocity.value;
        const speed = across * Math.sign(distance);
        const isFast = speed >= (list.host.gestures?.swipeVelocity ?? ESCAPE_VELOCITY);
        const flicked = Math.abs(distance) >= MIN_FLICK && isFast && speed > Math.abs(along);
        if (progress < 1 && !flicked) return springBack(row);
        slideOut(row, directionOf(distance));
      },
      cancelled: () => springBack(row),
    });
    velocity.note(press.travel, down.timeStamp);
    held?.press.cancel();
    held = { row, press };
  }

  function onClick(event: MouseEvent): void {
    const hit = event.defaultPrevented ? undefined : ownRow(list, event);
    const button = hit?.path.find((element) => element.matches(SWIPE_BUTTON));
    if (!hit || !button) return;
    const { row } = hit;
    const direction = button.getAttribute('data-swipe');
    if (direction !== 'start' && direction !== 'end') {
      return list.report('data-swipe', `it must be "start" or "end", not "${direction}".`, row);
    }
    // The click stands for a swipe, so it must not also click or select the row.
    event.stopPropagation();
    if (swiped.has(row) || button.matches('[aria-disabled=true]') || !canSwipe(row, direction)) return;
    if (startGesture(row)) slideOut(row, direction);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const row = (key === 'Delete' || key === 'Backspace') && keyTargetRow(list, event);
    const ways: SwipeDirection[] = key === 'Delete' ? ['end', 'start'] : ['start', 'end'];
    const direction = ways.find(isOffered);
    if (!row || !direction) return;
    const selection = selectionLinks.get(list.host);
    const keys = selection?.holder.selectedKeys;
    if (!keys?.size && (swiped.has(row) || !canSwipe(row, direction))) return;
    event.preventDefault();
    // The focus moves on to the next row, which a key that is held would remove too.
    if (event.repeat) return;
    if (keys?.size) swipeSelected(keys, direction);
    else if (!selection?.wasDeselected(row) && startGesture(row)) complete(row, direction);
  }

  /** All the rows share one gesture, which names the first. */
  function swipeSelected(keys: ReadonlySet<unknown>, direction: SwipeDirection): void {
    const { host } = list;
    const find = (): ItemDetail<Item>[] => {
      host.performUpdate();
      return selectedIndices(list, keys)
        .map((index) => ({ item: list.items.peek(index)!, index, key: list.keyOf(list.items.peek(index)!) }))
        .filter((target) => !gestures.has(list.rowAt(target.index)!) && canSwipe(target, direction));
    };
    let targets = find();
    if (!targets.length) return;
    const { items } = list;
    const gesture = new Gesture(list, 'swipe', targets[0]);
    gesture.start();
    host.performUpdate();
    if (list.items !== items) targets = find();
    const text = textAt(list, options, targets[0]?.index ?? -1);
    const completed = swipeMany(list, targets, direction);
    host.performUpdate();
    noteRemoved(list, options, targets, text);
    gesture.end(completed);
  }

  return {
    name: 'swipe',
    styles,
    setUp(context): void {
      list = context;
      backdrop = new Backdrop(list);
      const { content, signal } = list;
      prepareForGestures(list);
      // Capturing starts the swipe's `Press` before the reorder extension's, so the swipe gets each move first.
      content.addEventListener('pointerdown', onPointerDown, { signal, capture: true });
      content.addEventListener('click', onClick, { signal });
      content.addEventListener('keydown', onKeyDown, { signal });
    },
    retains: (row) => swiped.has(row),
    afterPass(): void {
      for (const swipe of swiped.values()) if (isLive(list, swipe.row)) swipe.moveTo(swipe.distance);
    },
    rowRemoved(row): void {
      if (row === held?.row) held.press.cancel();
      // The row keeps its offset while its removal is animated.
      swiped.get(row)?.stop();
      if (swiped.has(row)) backdrop.hide();
      takeGesture(row)?.end();
    },
    rowDetached(row): void {
      forget(row);
      takeGesture(row)?.end();
    },
    tearDown: () => backdrop.element.remove(),
  };
}
