import type { ListContext } from '../../contract/list-context.js';
import { isHidden } from '../common/is-hidden.js';
import { isTab } from '../common/is-tab.js';
import { isLive } from '../common/live-rows.js';
import { indexForKey } from '../keyboard/index-for-key.js';
import type { Move } from './move.js';

/** Moves a row that was picked up with a key, until another key drops it or the user turns to something else. */
export class KeyboardDrag<Item> {
  readonly #list: ListContext<Item>;

  constructor(
    list: ListContext<Item>,
    readonly move: Move<Item>,
  ) {
    this.#list = list;
    const document = list.host.ownerDocument;
    const options = { signal: move.signal, capture: true };
    document.addEventListener('keydown', (event) => this.#onKeyDown(event), options);
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, () => this.#end('cancel'), options);
    // The document does not hear the focus move within a shadow root.
    move.row.element.addEventListener('focusout', (event) => event.relatedTarget && this.#end('cancel'), options);
  }

  update(): void {
    const { move } = this;
    // The target's item may have been removed.
    if (!isLive(this.#list, move.target)) {
      move.aim(Math.min(move.target.index, this.#list.items.length - 1));
    }
    move.openGap();
    move.slideBy(move.row, move.travelToGap);
  }

  /** Goes where a navigation key leads, over any places that are refused. False for any other key. */
  step(event: KeyboardEvent): boolean {
    const list = this.#list;
    const { move } = this;
    const wanted = indexForKey(list, move.target, event);
    if (wanted === undefined) return false;
    const direction = Math.sign(wanted - move.target.index);
    const exists = (index: number): boolean => index >= 0 && index < list.items.length;
    let index = wanted;
    while (direction && exists(index) && !move.canDropAt(index)) index += direction;
    move.aim(exists(index) ? index : wanted);
    this.#show(move.target.index);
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
    } else if (this.step(event)) this.move.say('movedTo');
    else return event.stopPropagation();
    event.stopPropagation();
    event.preventDefault();
  }

  #end(how: 'drop' | 'cancel'): void {
    if (this.move.ended) return;
    this.move[how]();
    this.#show(this.move.row.index);
  }

  #show(index: number): void {
    void this.#list.scrollToIndex(index, { align: 'nearest' });
    this.#list.host.performUpdate();
  }
}
