import type { ListContext } from '../../contract/list-context.js';
import { isHidden } from '../common/is-hidden.js';
import { isTab } from '../common/is-tab.js';
import { isLive } from '../common/live-rows.js';
import { CONTROLS, elementsOnPath } from '../common/own-row.js';
import { isShortcut } from '../common/shortcuts.js';
import { indexForKey } from '../keyboard/index-for-key.js';
import { indexAfterClick } from './index-after-click.js';
import type { Move } from './move.js';

/**
 * Moves a row that was picked up with a key or a click, and that no pointer holds. Space or Enter drops it, and Escape
 * cancels. After a key, so does a press or a change of focus. After a click, the next click says where it goes.
 */
export class StepwiseDrag<Item> {
  readonly #list: ListContext<Item>;

  constructor(
    list: ListContext<Item>,
    readonly move: Move<Item>,
    pickedUpBy: 'key' | 'click',
  ) {
    this.#list = list;
    move.wayOut?.holdUp(pickedUpBy);
    const document = list.host.ownerDocument;
    const options = { signal: move.signal, capture: true };
    document.addEventListener('keydown', (event) => this.#onKeyDown(event), options);
    if (pickedUpBy === 'click') {
      // A press on the way to the click must start no swipe and no long press.
      list.host.addEventListener('pointerdown', (down) => list.claimPress(down), options);
      // Nor may it give the focus to something around the list, such as a dialog, which would end the move.
      list.host.addEventListener('mousedown', (event) => this.#isOnNoPlace(event) || event.preventDefault(), options);
      list.host.addEventListener('click', (event) => this.#onClickInList(event), options);
      const cancelIfOutside = (event: Event): unknown => event.composedPath().includes(list.host) || move.cancel();
      for (const type of ['click', 'focusin']) document.addEventListener(type, cancelIfOutside, options);
      return;
    }
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, () => this.#end('cancel'), options);
    // Focus events do not reach the document when the focus moves within one shadow root.
    move.row.element.addEventListener('focusout', (event) => event.relatedTarget && this.#end('cancel'), options);
  }

  update(): void {
    const { move } = this;
    if (move.wayOut?.isAway) return;
    // The target's item may have been removed.
    if (!isLive(this.#list, move.target)) {
      move.setTarget(Math.min(move.target.index, this.#list.items.length - 1));
    }
    move.openGap();
    move.slideBy(move.row, move.travelToGap);
  }

  /**
   * Moves the target as a navigation key says, skipping the places that `canDrop` refuses. Returns false for any other
   * key.
   */
  step(event: KeyboardEvent): boolean {
    const list = this.#list;
    const { move } = this;
    if (move.wayOut?.step(event)) return true;
    const wanted = indexForKey(list, move.target, event);
    if (wanted === undefined) return false;
    const direction = Math.sign(wanted - move.target.index);
    const exists = (index: number): boolean => index >= 0 && index < list.items.length;
    let index = wanted;
    while (direction && exists(index) && !move.canDropAt(index)) index += direction;
    move.setTarget(exists(index) ? index : wanted);
    this.#scrollIntoView(move.target.index);
    move.announce('movedTo');
    return true;
  }

  drop(): void {
    this.#end('drop');
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, repeat } = event;
    if (isTab(event) || isHidden(this.#list.host)) return this.#end('cancel');
    if (key === 'Escape') this.#end('cancel');
    else if (key === ' ' || key === 'Enter') {
      if (!repeat) this.drop();
    } else if ((isShortcut(event) && !event.altKey) || !this.step(event)) return event.stopPropagation();
    event.stopPropagation();
    event.preventDefault();
  }

  #onClickInList(event: MouseEvent): void {
    const { move } = this;
    const list = this.#list;
    // A click beside the rows, as on the scrollbar, leaves the row picked up.
    if (event.composedPath()[0] === list.host) return event.stopPropagation();
    if (this.#isOnNoPlace(event)) return move.cancel();
    event.stopPropagation();
    event.preventDefault();
    const row = list.rowOf(event.target);
    // The moving row may have been stepped with keys, and a click on it puts it down there.
    if (row !== move.row) {
      const next = indexAfterClick(list, event);
      // The rows after the moving one close up when it leaves.
      const index = row?.index ?? (next > move.row.index ? next - 1 : next);
      if (!move.canDropAt(index)) return;
      move.setTarget(index);
    }
    move.drop();
    move.row.element.focus({ preventScroll: true });
  }

  /** Whether an event is on the list's header, or on a control outside its rows, such as a button in the footer. */
  #isOnNoPlace(event: Event): boolean {
    const list = this.#list;
    const path = elementsOnPath(event);
    const inList = path.slice(0, path.indexOf(list.host));
    return !list.rowOf(event.target) && inList.some((each) => each === list.head || each.matches(CONTROLS));
  }

  #end(how: 'drop' | 'cancel'): void {
    if (this.move.ended) return;
    this.move[how]();
    if (isLive(this.#list, this.move.row)) this.#scrollIntoView(this.move.row.index);
  }

  #scrollIntoView(index: number): void {
    void this.#list.scrollToIndex(index, { align: 'nearest' });
    this.#list.host.performUpdate();
  }
}
