import { idOf } from '../id-of.js';
import { expectPage, COUNT_FIELD, KEY_FIELD } from '../page.js';
import type { LoadRequest, Page, PagingConfig, PagingState, Side } from '../types.js';
import { opposite, SIDES, type Chunk } from '../listing.js';
import { LoopGuard } from './loop-guard.js';

/** The part of a request that says which page is meant. */
export type PageQuery<Key> = Pick<LoadRequest<Key>, 'type' | 'key' | 'size'>;

interface LoadedPage<Item, Key> {
  readonly query: PageQuery<Key>;
  readonly start: number;
  readonly chunk: Chunk<Item>;
  readonly itemKeys: readonly unknown[];
  /** The page as `PagingState` shows it: without repeated items, and with the keys of any empty neighbours. */
  page: Page<Item, Key>;
}

export const NO_ANCHOR = { anchorPosition: undefined, anchorPage: undefined, anchorOffset: 0 };

/** The consecutive pages that are loaded in one generation, and the number of placeholders on each side of them. */
export class PageWindow<Item, Key> {
  /** The loaded positions; `end` is exclusive. */
  start: number;
  end: number;
  readonly placeholders = { prepend: 0, append: 0 };
  readonly #config: PagingConfig;
  readonly #keyOf: (item: Item) => unknown;
  readonly #pages: LoadedPage<Item, Key>[] = [];
  readonly #itemKeys = new Set<unknown>();
  readonly #loopGuard = { prepend: new LoopGuard(), append: new LoopGuard() };
  /** The queries of dropped pages that no key leads back to, as with forward-only cursors. The nearest is last. */
  readonly #droppedQueries: Record<Side, PageQuery<Key>[]> = { prepend: [], append: [] };
  #chunks?: Chunk<Item>[];

  constructor(config: PagingConfig, query: PageQuery<Key>, page: Page<Item, Key>, keyOf?: (item: Item) => unknown) {
    expectPage(page);
    this.#config = config;
    this.#keyOf = keyOf ?? idOf;
    this.start = this.end = page.itemsBefore ?? 0;
    this.#insert('append', query, page);
    for (const side of SIDES) this.#updatePlaceholders(side, page);
  }

  get chunks(): readonly Chunk<Item>[] {
    return (this.#chunks ??= this.#pages.map(({ chunk }) => chunk).filter(({ items }) => items.length));
  }

  /** The request that extends one side, unless the source has ended there. */
  next(side: Side): PageQuery<Key> | undefined {
    const key = this.#edgePage(side).page[KEY_FIELD[side]];
    return key == null ? this.#droppedQueries[side].at(-1) : { type: side, key, size: this.#config.pageSize };
  }

  /** Adds the reply to `next(side)`. Throws if it is malformed, repeats a key, or is one empty page too many. */
  add(side: Side, query: PageQuery<Key>, page: Page<Item, Key>): void {
    expectPage(page);
    const field = KEY_FIELD[side];
    const key = page[field];
    if (key != null && this.#pages.some((loaded) => loaded.page[field] === key)) {
      throw new Error(`page.${field} repeats the key ${String(key)}, so loading would go in circles`);
    }
    const added = this.#insert(side, query, page);
    if (query === this.#droppedQueries[side].at(-1)) this.#droppedQueries[side].pop();
    this.#updatePlaceholders(side, page);
    if (added || key == null) this.#loopGuard[side].reset();
    else this.#loopGuard[side].countAttempt('The source returned an empty or repeated page');
  }

  /** Drops pages from one side to get within `maxSize`, but not the position `needed`. Returns whether it did. */
  trim(side: Side, needed?: number): boolean {
    const pages = this.#pages;
    const pageCount = pages.length;
    while (pageCount > 2 && pages.length > 1 && this.end - this.start > this.#config.maxSize) {
      const { start, query, itemKeys } = this.#edgePage(side);
      const end = start + itemKeys.length;
      if (needed !== undefined && (side === 'append' ? needed >= start : needed < end)) break;
      if (side === 'append') {
        pages.pop();
        this.end = start;
      } else {
        pages.shift();
        this.start = end;
      }
      for (const key of itemKeys) this.#itemKeys.delete(key);
      if (this.#config.placeholders) this.placeholders[side] += itemKeys.length;
      if (this.#edgePage(side).page[KEY_FIELD[side]] == null) this.#droppedQueries[side].push(query);
      this.#chunks = undefined;
    }
    return pages.length < pageCount;
  }

  /** How far a position lies outside the loaded items on one side; zero or less if it does not. */
  distanceOutside(position: number, side: Side): number {
    return side === 'append' ? position - this.end + 1 : this.start - position;
  }

  /** The index of a position, before any transform. */
  indexOf(position: number): number {
    return position - this.start + this.placeholders.prepend;
  }

  /** A string that changes when the source gains items on one side. It can be compared across generations. */
  fingerprint(side: Side): string {
    const { itemKeys, page } = this.#edgePage(side);
    const outermost = side === 'append' ? -1 : 0;
    const item = page.items.at(outermost);
    const identity = itemKeys.at(outermost) ?? (typeof item === 'object' ? '' : item);
    return `${this.end + this.placeholders.append} ${String(page[KEY_FIELD[opposite(side)]])} ${String(identity)}`;
  }

  state(anchor: number | undefined, config = this.#config): PagingState<Item, Key> {
    const pages = this.#pages.map(({ page }) => page);
    if (anchor === undefined) return { ...NO_ANCHOR, pages, config };
    const { page, start } = this.#pages[this.#nearestPageIndex(anchor)];
    return { pages, anchorPosition: this.indexOf(anchor), anchorPage: page, anchorOffset: anchor - start, config };
  }

  /** The refresh key for a source without `refreshKey`. Undefined if earlier pages could not be loaded from there. */
  keyNear(anchor: number): Key | undefined {
    const index = this.#nearestPageIndex(anchor);
    const { page, query } = this.#pages[index];
    if (page.prevKey == null) return undefined;
    // A prepend's key may mean "ending at", which a refresh would misread.
    return query.type === 'prepend' ? ((this.#pages[index - 1]?.page ?? page).nextKey ?? undefined) : query.key;
  }

  #nearestPageIndex(position: number): number {
    const index = this.#pages.findLastIndex(({ start, itemKeys }) => start <= position && itemKeys.length);
    return Math.max(0, index);
  }

  #edgePage(side: Side): LoadedPage<Item, Key> {
    return this.#pages[side === 'append' ? this.#pages.length - 1 : 0];
  }

  /** Adds a page on one side, without the items that are loaded already. Returns how many items it added. */
  #insert(side: Side, query: PageQuery<Key>, page: Page<Item, Key>): number {
    const allKeys = Array.from(page.items, (item) => (item == null ? undefined : this.#keyOf(item)));
    const isNew = (_: unknown, index: number): boolean => allKeys[index] == null || !this.#itemKeys.has(allKeys[index]);
    const items = Array.from(page.items).filter(isNew);
    const itemKeys = allKeys.filter(isNew);

    if (!items.length && this.#pages.length) {
      // An empty page only passes its key to its neighbour. Keeping it would use memory that `maxSize` does not count.
      const edgePage = this.#edgePage(side);
      edgePage.page = { ...edgePage.page, [KEY_FIELD[side]]: page[KEY_FIELD[side]] };
      return 0;
    }
    const start = side === 'append' ? this.end : this.start - items.length;
    const chunk = {
      items,
      positions: items.map((_, index) => start + index),
      type: this.#pages.length ? side : query.type,
    };
    const loaded = { query, start, chunk, itemKeys, page: { ...page, items } };
    if (side === 'append') {
      this.#pages.push(loaded);
      this.end += items.length;
    } else {
      this.#pages.unshift(loaded);
      this.start = start;
    }
    for (const key of itemKeys) this.#itemKeys.add(key);
    this.#chunks = undefined;
    return items.length;
  }

  #updatePlaceholders(side: Side, page: Page<Item, Key>): void {
    const count = page[COUNT_FIELD[side]] ?? Math.max(0, this.placeholders[side] - page.items.length);
    // Whatever the count says, placeholders beyond the end would never be filled.
    this.placeholders[side] = this.#config.placeholders && this.next(side) ? count : 0;
  }
}
