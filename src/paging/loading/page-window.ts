import { idOf } from '../id-of.js';
import { expectPage, COUNT_FIELD, KEY_FIELD } from '../page.js';
import type { LoadRequest, Page, PagingConfig, PagingState, Side } from '../types.js';
import { opposite, SIDES, type Chunk } from '../view.js';
import { Patience } from './job.js';

/** The part of a request that says which page is meant. */
export type PageQuery<Key> = Pick<LoadRequest<Key>, 'type' | 'key' | 'size'>;

interface HeldPage<Item, Key> {
  readonly query: PageQuery<Key>;
  readonly start: number;
  readonly chunk: Chunk<Item>;
  readonly itemKeys: readonly unknown[];
  /** The page as `PagingState` shows it: without repeated items, and with the keys of any empty neighbours. */
  page: Page<Item, Key>;
}

export const NO_ANCHOR = { anchorPosition: undefined, anchorPage: undefined, anchorOffset: 0 };

/** The pages of one generation: a run without gaps, with a count of the placeholders on each side. */
export class PageWindow<Item, Key> {
  /** The loaded positions; `end` is exclusive. */
  start: number;
  end: number;
  readonly placeholders = { prepend: 0, append: 0 };
  readonly #config: PagingConfig;
  readonly #keyOf: (item: Item) => unknown;
  readonly #held: HeldPage<Item, Key>[] = [];
  readonly #itemKeys = new Set<unknown>();
  readonly #patience = { prepend: new Patience(), append: new Patience() };
  /** Dropped pages that no key leads back to, as with forward-only cursors. The nearest is last. */
  readonly #unlinked: Record<Side, PageQuery<Key>[]> = { prepend: [], append: [] };
  #chunks?: Chunk<Item>[];

  constructor(config: PagingConfig, query: PageQuery<Key>, page: Page<Item, Key>, keyOf?: (item: Item) => unknown) {
    expectPage(page);
    this.#config = config;
    this.#keyOf = keyOf ?? idOf;
    this.start = this.end = page.itemsBefore ?? 0;
    this.#hold('append', query, page);
    for (const side of SIDES) this.#count(side, page);
  }

  get chunks(): readonly Chunk<Item>[] {
    return (this.#chunks ??= this.#held.map(({ chunk }) => chunk).filter(({ items }) => items.length));
  }

  /** The request that extends one side, unless the source has ended there. */
  next(side: Side): PageQuery<Key> | undefined {
    const key = this.#edge(side).page[KEY_FIELD[side]];
    return key == null ? this.#unlinked[side].at(-1) : { type: side, key, size: this.#config.pageSize };
  }

  /** Adds the reply to `next(side)`. Throws if it is malformed or leads nowhere. */
  add(side: Side, query: PageQuery<Key>, page: Page<Item, Key>): void {
    expectPage(page);
    const field = KEY_FIELD[side];
    const key = page[field];
    if (key != null && this.#held.some((held) => held.page[field] === key)) {
      throw new Error(`page.${field} repeats the key ${String(key)}, so loading would go in circles`);
    }
    const added = this.#hold(side, query, page);
    if (query === this.#unlinked[side].at(-1)) this.#unlinked[side].pop();
    this.#count(side, page);
    if (added || key == null) this.#patience[side].restore();
    else this.#patience[side].spend('The source returned an empty or repeated page');
  }

  /** Drops pages from one side to get within `maxSize`, sparing the position `needed`. Says whether any went. */
  trim(side: Side, needed?: number): boolean {
    const held = this.#held;
    const pageCount = held.length;
    while (pageCount > 2 && held.length > 1 && this.end - this.start > this.#config.maxSize) {
      const { start, query, itemKeys } = this.#edge(side);
      const end = start + itemKeys.length;
      if (needed !== undefined && (side === 'append' ? needed >= start : needed < end)) break;
      if (side === 'append') {
        held.pop();
        this.end = start;
      } else {
        held.shift();
        this.start = end;
      }
      for (const key of itemKeys) this.#itemKeys.delete(key);
      if (this.#config.placeholders) this.placeholders[side] += itemKeys.length;
      if (this.#edge(side).page[KEY_FIELD[side]] == null) this.#unlinked[side].push(query);
      this.#chunks = undefined;
    }
    return held.length < pageCount;
  }

  /** How far a position lies outside the loaded items on one side; zero or less if it does not. */
  overshoot(position: number, side: Side): number {
    return side === 'append' ? position - this.end + 1 : this.start - position;
  }

  /** The index of a position, before any transform. */
  indexOf(position: number): number {
    return position - this.start + this.placeholders.prepend;
  }

  /** Changes when the source has gained items on one side, even across generations. */
  fingerprint(side: Side): string {
    const { itemKeys, page } = this.#edge(side);
    const outermost = side === 'append' ? -1 : 0;
    const item = page.items.at(outermost);
    const identity = itemKeys.at(outermost) ?? (typeof item === 'object' ? '' : item);
    return `${this.end + this.placeholders.append} ${String(page[KEY_FIELD[opposite(side)]])} ${String(identity)}`;
  }

  state(anchor: number | undefined, config = this.#config): PagingState<Item, Key> {
    const pages = this.#held.map(({ page }) => page);
    if (anchor === undefined) return { ...NO_ANCHOR, pages, config };
    const { page, start } = this.#held[this.#nearest(anchor)];
    return { pages, anchorPosition: this.indexOf(anchor), anchorPage: page, anchorOffset: anchor - start, config };
  }

  /** For a source without `refreshKey`: a key that loads forward from near the anchor, and has a way back. */
  keyNear(anchor: number): Key | undefined {
    const index = this.#nearest(anchor);
    const { page, query } = this.#held[index];
    if (page.prevKey == null) return undefined;
    // A prepend's key may mean "ending at", which a refresh would misread.
    return query.type === 'prepend' ? ((this.#held[index - 1]?.page ?? page).nextKey ?? undefined) : query.key;
  }

  #nearest(position: number): number {
    const index = this.#held.findLastIndex(({ start, itemKeys }) => start <= position && itemKeys.length);
    return Math.max(0, index);
  }

  #edge(side: Side): HeldPage<Item, Key> {
    return this.#held[side === 'append' ? this.#held.length - 1 : 0];
  }

  /** Keeps the items that no other page holds, and returns their number. */
  #hold(side: Side, query: PageQuery<Key>, page: Page<Item, Key>): number {
    const allKeys = Array.from(page.items, (item) => (item == null ? undefined : this.#keyOf(item)));
    const isNew = (_: unknown, index: number): boolean => allKeys[index] == null || !this.#itemKeys.has(allKeys[index]);
    const items = Array.from(page.items).filter(isNew);
    const itemKeys = allKeys.filter(isNew);

    if (!items.length && this.#held.length) {
      // Only its key matters, and holding empty pages would let the window grow past any maxSize.
      const edge = this.#edge(side);
      edge.page = { ...edge.page, [KEY_FIELD[side]]: page[KEY_FIELD[side]] };
      return 0;
    }
    const start = side === 'append' ? this.end : this.start - items.length;
    const chunk = {
      items,
      positions: items.map((_, index) => start + index),
      type: this.#held.length ? side : query.type,
    };
    const held = { query, start, chunk, itemKeys, page: { ...page, items } };
    if (side === 'append') {
      this.#held.push(held);
      this.end += items.length;
    } else {
      this.#held.unshift(held);
      this.start = start;
    }
    for (const key of itemKeys) this.#itemKeys.add(key);
    this.#chunks = undefined;
    return items.length;
  }

  #count(side: Side, page: Page<Item, Key>): void {
    const count = page[COUNT_FIELD[side]] ?? Math.max(0, this.placeholders[side] - page.items.length);
    // Whatever the count says, placeholders beyond the end would never be filled.
    this.placeholders[side] = this.#config.placeholders && this.next(side) ? count : 0;
  }
}
