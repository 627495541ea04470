import { clamp } from '../../contract/clamp.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import type { LoadType } from '../../paging/index.js';
import { announceSoon } from '../accessibility/announce.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { fillIn } from '../common/interaction-messages.js';
import { focusEmptyList } from '../keyboard/focus-empty-list.js';
import { controlsIn, controlsOf } from '../keyboard/row-controls.js';

/**
 * A load that the user asked for with a button in a load-state box. The button goes away when the load succeeds, so
 * the focus is moved to the first new row, and the result is announced.
 */
export class RequestedLoad<Item> {
  readonly #list: ListContext<Item>;
  readonly #box: HTMLElement;
  #hadFocus: boolean;
  readonly #wasEmpty: boolean;
  /** 1 if the new items come after the old, and -1 if before. */
  readonly #direction: number;
  /** The old item that the new ones will be next to. There is none when all items are replaced. */
  readonly #edge?: { readonly key: unknown; readonly index: number };

  constructor(
    list: ListContext<Item>,
    box: HTMLElement,
    readonly side: LoadType,
  ) {
    this.#list = list;
    this.#box = box;
    this.#hadFocus = box.matches(':focus-within');
    // A press on plain content also leaves the focus with the body, but then the user has moved on.
    box.ownerDocument.addEventListener('pointerdown', () => (this.#hadFocus = false), {
      capture: true,
      once: true,
      signal: list.signal,
    });
    this.#wasEmpty = !list.items.length;
    this.#direction = side === 'prepend' ? -1 : 1;
    const index = this.#lastLoaded;
    const item = side === 'refresh' || this.#wasEmpty ? undefined : list.items.peek(index);
    if (item != null) this.#edge = { key: list.keyOf(item), index };
  }

  get hasBroughtItems(): boolean {
    const edge = this.#edgeIndex;
    return this.#wasEmpty ? this.#list.items.length > 0 : edge >= 0 && edge !== this.#lastLoaded;
  }

  /** The load failed again, or brought nothing, and the box has a button once more. */
  returnToButton(): void {
    const box = this.#box;
    if (!this.#holdsFocus || (box.matches(':focus-within') && !box.matches(':focus'))) return;
    const slotted = box.querySelector('slot')?.assignedElements() ?? [];
    const [control] = [...slotted.flatMap(controlsOf), ...controlsIn(box)];
    control?.focus({ preventScroll: true });
  }

  /** `wording` has `{count}` for the number of new items. */
  finish(wording: string): void {
    const { host, items, range } = this.#list;
    const { start, end } = loadedRangeOf(items);
    const edge = this.#edgeIndex;
    const count = edge < 0 ? end - start : Math.abs(this.#lastLoaded - edge);
    // The user may be far from where the items were added, and the list then stays where it is.
    const next = edge + (count && this.#direction);
    const isInReach = edge >= 0 && next >= range.first - 1 && next <= range.last + 1;
    if (this.#holdsFocus) {
      if (!items.length) focusEmptyList(host);
      else this.#focusRow(isInReach ? next : clamp(range.first, 0, items.length - 1));
    }
    announceSoon(host, () => fillIn(wording, { count }));
  }

  /** The index of the loaded item that is furthest in the load's direction. */
  get #lastLoaded(): number {
    const { start, end } = loadedRangeOf(this.#list.items);
    return this.#direction < 0 ? start : end - 1;
  }

  get #edgeIndex(): number {
    return this.#edge ? this.#list.indexOfKey(this.#edge.key, this.#edge.index) : -1;
  }

  /** False once the user has moved on. A box that was hidden meanwhile has left the focus with the body. */
  get #holdsFocus(): boolean {
    const { activeElement, body } = this.#list.host.ownerDocument;
    return this.#hadFocus && (activeElement === body || this.#box.matches(':focus-within'));
  }

  #focusRow(from: number): void {
    const list = this.#list;
    const index = traitsOf(list.host).labels?.optionFrom(from, this.#direction) ?? from;
    const row = list.render(index);
    const { element } = row;
    list.orderRows();
    if (!element.hasAttribute('tabindex')) {
      // The element keeps `tabindex`, so it must never show another item.
      row.touched = true;
      element.tabIndex = -1;
    }
    element.focus({ preventScroll: true });
    if (index < list.range.first || index > list.range.last) void list.scrollToIndex(index, { align: 'nearest' });
  }
}
