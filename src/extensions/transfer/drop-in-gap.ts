import type { ListContext } from '../../contract/list-context.js';
import { isHidden } from '../common/is-hidden.js';
import { isLive } from '../common/live-rows.js';
import type { Move } from '../reorder/move.js';
import { displaceTo, rectsOf, SLIDE_DURATION, slideBack } from '../reorder/settle.js';
import { changeSelection, type SelectionHolder } from '../selection/change-selection.js';
import { announcePlace } from './announce-place.js';
import type { Gap } from './gap.js';
import { offerTransfer } from './offer-transfer.js';

/**
 * Ends a move with the transfer of its item to the list that has `gap`. With `movesFocus`, the focus goes to the item's
 * new row.
 */
export function dropInGap<Item>(
  source: ListContext<Item>,
  move: Move<Item>,
  gap: Gap<Item>,
  movesFocus: boolean,
): void {
  const { list, index } = gap;
  const { row, text } = move;
  const key = list.keyOf(row.item);
  const gapInView = gap.place.along - list.viewport.start;
  const rectsBefore = rectsOf(list);
  const held = row.element.getBoundingClientRect();

  /** Returns false if the list does not show the item. */
  function welcome(): boolean {
    const at = isHidden(list.host) || list.signal.aborted ? -1 : list.indexOfKey(key, index);
    if (at < 0) return false;
    const arrived = list.render(at);
    // The list keeps its other rows still, which can leave the new one out of view, so it is scrolled back to the gap.
    const drift = arrived.start - list.viewport.start - gapInView;
    if (movesFocus) arrived.element.focus({ preventScroll: true });
    if (at === index && Math.abs(drift) > 1) list.scrollBy(drift);
    rectsBefore.set(list.rowAt(at) ?? arrived, held);
    announcePlace(list.host, 'transferred', { item: text, index: at, count: list.items.length });
    return true;
  }

  function finish(isWelcomed: boolean): void {
    const hasStayed = isLive(source, row) || source.indexOfKey(row.key, row.index) >= 0;
    if (!hasStayed) changeSelection(source, source.host as SelectionHolder, [], [row.key]);
    if (isWelcomed || isHidden(source.host)) return;
    // The receiver's filter may hide the item.
    if (hasStayed) move.announce('moveCancelled');
    else announcePlace(list.host, 'transferred', { item: text, index, count: list.items.length + 1 });
  }

  let isWelcomed = false;
  move.leave(() => {
    const completed = offerTransfer(source, row, list, index);
    list.host.performUpdate();
    isWelcomed = welcome();
    gap.close();
    displaceTo(list, rectsBefore);
    slideBack(list);
    return completed;
  });
  // An app that prevented the default action may still make the transfer itself, when its framework next renders.
  if (isWelcomed && !isLive(source, row)) finish(true);
  else setTimeout(() => finish(isWelcomed || welcome()), SLIDE_DURATION);
}
