import type { IndexedItems } from '../../contract/indexed-items.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allows } from '../common/allows.js';
import type { MessageOptions } from '../common/interaction-messages.js';
import { changeSelection, NO_KEYS, type SelectionHolder } from './change-selection.js';
import { fillOf } from './filling-set.js';
import { selectableRange, selectionRule, type Range } from './selectable.js';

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

const NO_RANGE: Range = { keys: [], covers: () => false };

/** The selection commands that mouse, touch and keys share. */
export class Selector<Item> {
  /** The item that a range selection starts from. */
  #anchor?: Place;
  /** The keys of the latest range, from the anchor outward. The next range from the same anchor replaces them. */
  #range = NO_RANGE;
  #rangeEnd?: Place;
  #keysAfterRange?: ReadonlySet<unknown>;
  /** A set that is still being filled is slow to find that it lacks a key. This rules out most such rows by index. */
  #hint?: { keys: ReadonlySet<unknown>; items: IndexedItems<Item>; mayHold(row: Place): boolean };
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
    return (this.#currentHint()?.(row) ?? true) && this.keys.has(row.key);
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
    const anchor = row.index;
    if (selected) this.#change([], [row.key]);
    else this.#change([row.key], this.multiple ? [] : this.keys, (index) => index === anchor);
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
    const { keys, covers } = selectableRange(this.#list, this.#options, 0, Infinity);
    this.#change(keys, [], covers);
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
    this.#range = NO_RANGE;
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
    const range = selectableRange(this.#list, this.#options, start, end);
    const { keys } = range;
    // A step changes only the far end of a range, and looking up a million keys again would be slow.
    let shared = 0;
    if (this.keys === this.#keysAfterRange)
      while (shared < keys.length && keys[shared] === previous.keys[shared]) shared++;
    this.#range = range;
    const last = this.#list.items.peek(end);
    this.#rangeEnd = { key: last == null ? undefined : this.#list.keyOf(last), index: end };
    const dropped = previous.items === range.items ? previous : NO_RANGE;
    this.#change(keys.slice(shared), previous.keys.slice(shared), range.covers, dropped.covers);
    this.#keysAfterRange = this.keys;
  }

  #currentHint(): ((row: Place) => boolean) | undefined {
    const hint = this.#hint;
    if (hint && (hint.keys !== this.keys || hint.items !== this.#list.items || !fillOf(hint.keys)))
      this.#hint = undefined;
    return this.#hint?.mayHold;
  }

  /** `selects` and `deselects` say the same as the keys, by index. */
  #change(
    select: readonly unknown[],
    deselect: readonly unknown[] | ReadonlySet<unknown>,
    selects = NO_RANGE.covers,
    deselects = NO_RANGE.covers,
  ): void {
    const { items } = this.#list;
    const before = this.keys;
    const held = this.#currentHint() ?? (({ key }: Place): boolean => before.has(key));
    const keys = changeSelection(this.#list, this.#options, select, deselect);
    if (keys)
      this.#hint = { keys, items, mayHold: (row) => selects(row.index) || (!deselects(row.index) && held(row)) };
  }
}
