import { isSameKey } from '../../contract/is-same-key.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allows } from '../common/allows.js';
import type { MessageOptions } from '../common/interaction-messages.js';
import { changeSelection, NO_KEYS, type SelectionHolder } from './change-selection.js';
import { selectableRange, selectionRule } from './selectable.js';

/** The options of `selectItems()`. Each is read when it is needed, so it may change. */
export interface SelectionOptions<Item> extends SelectionHolder, MessageOptions {
  /**
   * How many items the user can select.
   * @default 'multiple'
   */
  readonly selection?: 'none' | 'single' | 'multiple';
  /**
   * Draws a checkbox in each row that can be selected, and makes every click or tap toggle its row.
   * @default false
   */
  readonly checkboxes?: boolean;
  /** Returns whether the user may select an item. */
  readonly canSelect?: (item: Item, index: number) => unknown;
}

/** Refers to an item that may move. The index is a hint for finding the key. A placeholder has only an index. */
interface Place {
  readonly key: unknown;
  readonly index: number;
}

/** The selection commands that mouse, touch and keys share. */
export class Selector<Item> {
  /** The item that a range selection starts from. */
  #anchor?: Place;
  /** The keys of the latest range, from the anchor outward. The next range from the same anchor replaces them. */
  #range: readonly unknown[] = [];
  #rangeEnd?: Place;
  #keysAfterRange?: ReadonlySet<unknown>;
  readonly #list: ListContext<Item>;
  readonly #options: SelectionOptions<Item>;

  constructor(list: ListContext<Item>, options: SelectionOptions<Item>) {
    this.#list = list;
    this.#options = options;
  }

  get keys(): ReadonlySet<unknown> {
    return this.#options.selectedKeys ?? NO_KEYS;
  }

  get multiple(): boolean {
    return this.#options.selection !== 'single';
  }

  isSelected(row: Place): boolean {
    return this.keys.has(row.key);
  }

  canSelect(index: number): boolean {
    return allows(this.#list, 'canSelect', selectionRule(this.#list, this.#options), index, index);
  }

  /** Makes a row the whole selection. */
  replace(row: ListRow<Item>): void {
    if (!this.canSelect(row.index)) return;
    this.#anchorAt(row);
    this.#change([row.key], this.keys);
  }

  add(row: ListRow<Item>): void {
    if (!this.isSelected(row)) this.toggle(row);
  }

  toggle(row: ListRow<Item>): void {
    const selected = this.isSelected(row);
    if (!selected && !this.canSelect(row.index)) return;
    this.#anchorAt(row);
    if (selected) this.#change([], [row.key]);
    else this.#change([row.key], this.multiple ? [] : this.keys);
  }

  /**
   * Selects from the anchor to `row`. If there is no anchor, the first selected item becomes the anchor, or else `row`.
   */
  extendTo(row: ListRow<Item>): void {
    const [first = row.key] = this.keys;
    if (!this.#anchor || !this.keys.size) this.#anchorAt({ key: first, index: row.index });
    this.#extend(row, row.index);
  }

  /**
   * Extends the range to `index`, as the focus moves there from `row`. A new range starts if `row` did not end the last
   * one.
   */
  extendFrom(row: ListRow<Item>, index: number): void {
    const end = this.#rangeEnd;
    const isAtEnd = end?.key === undefined ? row.index === end?.index : isSameKey(row.key, end.key);
    if (!isAtEnd || !this.#anchor) this.#anchorAt(row);
    this.#extend(row, index);
  }

  selectAll(): void {
    this.#change(selectableRange(this.#list, this.#options, 0, Infinity), []);
  }

  clear(): void {
    this.#anchor = undefined;
    this.#change([], this.keys);
  }

  /** Call this when the selected keys were replaced. An anchor that is no longer selected is dropped. */
  noteAssignment(): void {
    if (this.#anchor && !this.keys.has(this.#anchor.key)) this.#anchor = undefined;
  }

  #anchorAt({ key, index }: Place): void {
    this.#anchor = { key, index };
    this.#range = [];
    this.#rangeEnd = undefined;
  }

  /** The anchor's index. If its item was removed or filtered out, `row` becomes the anchor. */
  #locateAnchor(row: ListRow<Item>): number {
    const list = this.#list;
    const { key, index } = this.#anchor!;
    const found = key === undefined ? index : list.indexOfKey(key, index);
    if (found >= 0) return found;
    // The anchor's item still exists, but a pager has dropped its page.
    if (index < list.items.length && list.items.peek(index) === undefined) return index;
    this.#anchorAt(row);
    return row.index;
  }

  #extend(row: ListRow<Item>, end: number): void {
    const start = this.#locateAnchor(row);
    const previous = this.#range;
    const keys = selectableRange(this.#list, this.#options, start, end);
    // A step changes only the far end of a range, and looking up a million keys again would be slow.
    let shared = 0;
    if (this.keys === this.#keysAfterRange) while (shared < keys.length && keys[shared] === previous[shared]) shared++;
    this.#range = keys;
    const last = this.#list.items.peek(end);
    this.#rangeEnd = { key: last == null ? undefined : this.#list.keyOf(last), index: end };
    this.#change(keys.slice(shared), previous.slice(shared));
    this.#keysAfterRange = this.keys;
  }

  #change(select: readonly unknown[], deselect: Iterable<unknown>): void {
    changeSelection(this.#list, this.#options, select, deselect);
  }
}
