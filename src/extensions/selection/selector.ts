import { isSameKey } from '../../contract/is-same-key.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allows } from '../common/allows.js';
import type { MessageOptions } from '../common/interaction-messages.js';
import { pagesOf } from '../paging/pages.js';
import { announceCount } from './announce-count.js';
import { changeSelection, NO_KEYS, type SelectionHolder } from './change-selection.js';
import { LoadingRanges } from './loading-ranges.js';
import { PagedRange } from './paged-range.js';
import { isInOtherPage, locate, placeAt, type Place } from './places.js';
import { selectAll } from './select-all.js';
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

/** The selection commands that mouse, touch and keys share. */
export class Selector<Item> {
  /** The item that a range selection starts from. */
  #anchor?: Place;
  /** The keys of the latest range, from the anchor outward. The next range from the same anchor replaces them. */
  #range: readonly unknown[] = [];
  /** With a pager, this is the latest range instead. */
  #pagedRange?: PagedRange<Item>;
  #rangeEnd?: Place;
  #keysAfterRange?: ReadonlySet<unknown>;
  /** The selection as the latest command left it. */
  #ownKeys = NO_KEYS;
  /** The keys of items that are gone. They are deselected together, because edits often come in bulk. */
  readonly #gone = new Set<unknown>();
  readonly #loading: LoadingRanges<Item>;
  readonly #list: ListContext<Item>;
  readonly #options: SelectionOptions<Item>;

  constructor(list: ListContext<Item>, options: SelectionOptions<Item>) {
    this.#list = list;
    this.#options = options;
    this.#loading = new LoadingRanges(list);
    list.signal.addEventListener('abort', () => this.#loading.clear());
  }

  get keys(): ReadonlySet<unknown> {
    return this.#options.selectedKeys ?? NO_KEYS;
  }

  get multiple(): boolean {
    return this.#options.selection !== 'single';
  }

  canSelect(index: number): boolean {
    return allows(this.#list, 'canSelect', selectionRule(this.#list, this.#options), index, index);
  }

  /** Makes a row the whole selection. */
  replace(row: ListRow<Item>): void {
    if (!this.canSelect(row.index)) return;
    this.#anchorAt(row);
    this.#loading.clear();
    this.#change([row.key], this.keys);
  }

  add(row: ListRow<Item>): void {
    if (!this.keys.has(row.key)) this.toggle(row);
  }

  toggle(row: ListRow<Item>): void {
    const selected = this.keys.has(row.key);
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
    if (!this.#anchor || !this.keys.size) {
      this.#anchorAt(row);
      this.#anchor = { key: first, index: row.index };
    }
    this.#extend(row, row.index);
  }

  /**
   * Extends the range to `index`, as the focus moves there from `row`. A new range starts if `row` did not end the last
   * one.
   */
  extendFrom(row: ListRow<Item>, index: number): void {
    const end = this.#rangeEnd;
    const isAtEnd =
      end?.key === undefined
        ? row.index === Math.min(end?.index ?? -1, this.#list.items.length - 1)
        : isSameKey(row.key, end.key);
    if (!isAtEnd || !this.#anchor) this.#anchorAt(row);
    this.#extend(row, index);
  }

  selectAll(): void {
    const list = this.#list;
    selectAll(
      () => list,
      this.#options,
      (keys, partial) => {
        if (list.signal.aborted) return;
        this.#loading.clear();
        this.#change(keys, [], { partial, isNews: partial });
        announceCount(list.host, this.#options, partial);
      },
    );
  }

  clear(): void {
    this.#anchor = undefined;
    this.#loading.clear();
    this.#change([], this.keys);
    announceCount(this.#list.host, this.#options);
  }

  /** Call this when the selected keys were replaced. An anchor that is no longer selected is dropped. */
  noteAssignment(): void {
    const anchor = this.#anchor?.key;
    if (anchor !== undefined && !this.keys.has(anchor)) this.#anchor = undefined;
    this.#stopLoadingIfReplaced();
  }

  /** A range must not grow into a selection that the app has made since. A two-way binding only repeats the keys. */
  #stopLoadingIfReplaced(): void {
    const [keys, own] = [this.keys, this.#ownKeys];
    if (keys === own || !this.#loading.all.length) return;
    if (keys.size !== own.size || [...keys].some((key) => !own.has(key))) this.#loading.clear();
  }

  /** Call this when the items have changed. It selects the rows that have arrived for a range, and asks for more. */
  followPages(): void {
    const pages = pagesOf(this.#list.items);
    for (const range of this.#loading.all) {
      if (range.end.seen!.pager !== pages?.pager) return this.#loading.clear();
      const before = range.status;
      const { gained, lost } = range.update();
      const { status } = range;
      const isNews = status !== before && status !== 'loading';
      const partial = status === 'refused' || this.#loading.isLoading;
      if (gained.length || isNews) this.#change(gained, lost, { partial, isNews });
      if (isNews) announceCount(this.#list.host, this.#options, status !== 'complete');
    }
    this.#loading.keep();
  }

  /** An item has another key, or without `to` is gone. */
  rekey(from: unknown, to: unknown): void {
    for (const range of new Set([this.#pagedRange, ...this.#loading.all])) range?.rekey(from, to);
    if (to === undefined) {
      if (!this.#gone.size) queueMicrotask(() => this.#deselectGone());
      return void this.#gone.add(from);
    }
    for (const place of [this.#anchor, this.#rangeEnd]) if (place && isSameKey(place.key, from)) place.key = to;
    this.#range = this.#range.map((key) => (isSameKey(key, from) ? to : key));
    this.#gone.delete(to);
    if (!this.keys.has(from)) return;
    this.#stopLoadingIfReplaced();
    this.#change([to], [from]);
  }

  #deselectGone(): void {
    const gone = [...this.#gone].filter((key) => this.keys.has(key));
    this.#gone.clear();
    if (!gone.length) return;
    this.#stopLoadingIfReplaced();
    this.#change([], gone);
  }

  #anchorAt({ index }: ListRow<Item>): void {
    this.#anchor = placeAt(this.#list, index);
    this.#range = [];
    this.#pagedRange = this.#rangeEnd = undefined;
  }

  #extend(row: ListRow<Item>, index: number): void {
    const list = this.#list;
    // The anchor's item may have been removed or filtered out.
    if (!locate(list, this.#anchor!) && !isInOtherPage(list.items, this.#anchor!)) this.#anchorAt(row);
    const end = (this.#rangeEnd = placeAt(list, index));
    if (!end.seen) return this.#selectRange(this.#anchor!.index, index);
    // Transforms change the number of rows as pages load, and the last placeholder stands for the last row.
    if (end.key === undefined && index === list.items.length - 1) end.index = Infinity;
    this.#loadRange(this.#anchor!, end);
  }

  #selectRange(from: number, to: number): void {
    const previous = this.#range;
    const keys = (this.#range = selectableRange(this.#list, this.#options, from, to));
    // A step changes only the far end of a range, and looking up a million keys again would be slow.
    let shared = 0;
    if (this.keys === this.#keysAfterRange) while (shared < keys.length && keys[shared] === previous[shared]) shared++;
    this.#change(keys.slice(shared), previous.slice(shared));
    this.#keysAfterRange = this.keys;
  }

  #loadRange(anchor: Place, end: Place): void {
    const previous = this.#pagedRange;
    const range = (this.#pagedRange = new PagedRange(this.#list, this.#options, anchor, end, previous));
    range.update();
    this.#loading.add(range, previous);
    const partial = range.status === 'refused' || this.#loading.isLoading;
    this.#change([...range.keys.keys()], previous?.keys.keys() ?? [], { partial, isNews: partial || previous?.isOpen });
    if (range.status === 'refused' || range.status === 'failed') announceCount(this.#list.host, this.#options, true);
  }

  #change(
    select: readonly unknown[],
    deselect: Iterable<unknown>,
    report: { partial: boolean; isNews?: boolean } = { partial: this.#loading.isLoading },
  ): void {
    this.#ownKeys = changeSelection(this.#list, this.#options, select, deselect, report);
  }
}
