import type { Disturbance } from '../editing/disturbance.js';
import { slidItems, type ItemKeys } from '../item-keys.js';
import { circleError, COUNT_FIELD, KEY_FIELD, outermost } from '../page.js';
import type { Page, PageQuery, PagingConfig, PagingState, Side } from '../types.js';
import { opposite, SIDES, type Chunk } from '../listing.js';
import { DroppedKeys } from './dropped-keys.js';
import type { Edge, Lead, Loaded } from './edge.js';
import { LoopGuard } from './loop-guard.js';

interface LoadedPage<Item, Key> {
  readonly lead: Lead<Key>;
  /** The leads that can read the page again, outermost first. They differ from `lead` if a search found the page. */
  readonly leads: readonly Lead<Key>[];
  readonly start: number;
  readonly chunk: Chunk<Item>;
  itemKeys: readonly unknown[];
  /** The page as `PagingState` shows it: without repeated items, and with the keys of any empty neighbours. */
  page: Page<Item, Key>;
  /** For each of the page's two keys, the key of the item that was next to it in the reply. */
  readonly origins: Record<Side, unknown>;
}

export const NO_ANCHOR = { anchorPosition: undefined, anchorPage: undefined, anchorOffset: 0, anchorItem: undefined };

/** The consecutive pages that are loaded in one generation, and the number of placeholders on each side of them. */
export class PageWindow<Item, Key> {
  /** The loaded positions; `end` is exclusive. */
  start: number;
  end: number;
  readonly placeholders = { prepend: 0, append: 0 };
  /** Whether any item was left out because its key was loaded already. */
  hasLeftOutItems = false;
  readonly #config: PagingConfig;
  readonly #keys: ItemKeys<Item>;
  readonly #pages: LoadedPage<Item, Key>[] = [];
  readonly #itemsByKey = new Map<unknown, Item>();
  readonly #loopGuard = { prepend: new LoopGuard(), append: new LoopGuard() };
  /**
   * The pages that were dropped, nearest last, each with the key of its innermost item. `lead` is kept where no key
   * leads back to the page, as with forward-only cursors.
   */
  readonly #dropped: Record<Side, { lead?: Lead<Key>; innermost: unknown }[]> = { prepend: [], append: [] };
  readonly #droppedKeys = { prepend: new DroppedKeys(), append: new DroppedKeys() };
  #chunks?: Chunk<Item>[];

  constructor(config: PagingConfig, keys: ItemKeys<Item>, query: PageQuery<Key>, page: Page<Item, Key>) {
    this.#config = config;
    this.#keys = keys;
    this.start = this.end = page.itemsBefore ?? 0;
    this.#insert('append', { query }, page);
    for (const side of SIDES) this.#updatePlaceholders(side, page);
  }

  get chunks(): readonly Chunk<Item>[] {
    return (this.#chunks ??= this.#pages.map(({ chunk }) => chunk).filter(({ items }) => items.length));
  }

  /** Takes note of an item that was left out because its key was loaded already. */
  noteRepeat(loaded: Item, repeat: Item, hasSlid: boolean): void {
    this.hasLeftOutItems = true;
    this.#keys.checkRepeat(loaded, repeat, hasSlid);
  }

  /** Whether the source has more items on one side. */
  continues(side: Side): boolean {
    return this.#edgePage(side).page[KEY_FIELD[side]] != null || !!this.#dropped[side].at(-1)?.lead;
  }

  /** What is needed to load the next page on one side, unless the source has ended there. */
  edge(side: Side, displaced: Disturbance['displaced']): Edge<Item, Key> | undefined {
    const { page, origins } = this.#edgePage(side);
    const key = page[KEY_FIELD[side]];
    const dropped = this.#dropped[side];
    const next =
      key == null
        ? (dropped.findLast(({ lead }) => !displaced.has(lead?.origin)) ?? dropped.at(-1))?.lead
        : { query: { type: side, key, size: this.#config.pageSize }, origin: origins[side] };
    if (!next) return undefined;
    return {
      side,
      next,
      total: page.total,
      isNumbered: page.itemsBefore != null,
      droppedNeighbour: dropped.at(-1)?.innermost,
      leads: () => (side === 'append' ? this.#pages.toReversed() : this.#pages).flatMap(({ leads }) => leads),
      loaded: (count) => this.#loaded(side, count),
    };
  }

  /** Makes a side continue where the source had ended, if the source has said by which key. Returns whether it did. */
  reopen(side: Side): boolean {
    const loaded = this.#edgePage(side);
    const { laterKeys, items } = loaded.page;
    if (!laterKeys?.[side] || !items.length || this.continues(side)) return false;
    // The key is used up, so that a page with nothing new is not asked for again and again.
    loaded.page = {
      ...loaded.page,
      [KEY_FIELD[side]]: laterKeys[side],
      laterKeys: { ...laterKeys, [side]: undefined },
    };
    return true;
  }

  /** Throws if a page gives a key that a loaded page has given already. */
  expectProgress({ side, next }: Edge<Item, Key>, page: Page<Item, Key>): void {
    const field = KEY_FIELD[side];
    const key = page[field];
    if (key != null && this.#pages.some((loaded) => loaded.page[field] === key)) {
      throw circleError(field, key, next.query.key);
    }
  }

  /** Adds the page beyond an edge. Throws if it is one empty page too many. */
  add({ side, next }: Edge<Item, Key>, page: Page<Item, Key>, leads?: readonly Lead<Key>[]): void {
    const added = this.#insert(side, next, page, leads);
    const dropped = this.#dropped[side];
    dropped.length = Math.max(
      0,
      dropped.findLastIndex(({ lead }) => lead === next),
    );
    this.#updatePlaceholders(side, page);
    if (added || page[KEY_FIELD[side]] == null) this.#loopGuard[side].reset();
    else this.#loopGuard[side].countAttempt('The source returned an empty or repeated page');
  }

  /** Drops pages from one side to get within `maxSize`, but not the position `needed`. Returns whether it did. */
  trim(side: Side, needed?: number): boolean {
    const pages = this.#pages;
    const pageCount = pages.length;
    while (pageCount > 2 && pages.length > 1 && this.end - this.start > this.#config.maxSize) {
      const { start, lead, itemKeys, page } = this.#edgePage(side);
      const end = start + itemKeys.length;
      if (needed !== undefined && (side === 'append' ? needed >= start : needed < end)) break;
      if (page.itemsBefore != null) {
        this.#droppedKeys[side].add(side === 'append' ? itemKeys.toReversed() : itemKeys, !this.continues(side));
      }
      if (side === 'append') {
        pages.pop();
        this.end = start;
      } else {
        pages.shift();
        this.start = end;
      }
      for (const key of itemKeys) this.#itemsByKey.delete(key);
      if (this.#config.placeholders) this.placeholders[side] += itemKeys.length;
      const innermost = outermost(itemKeys, opposite(side));
      if (this.#edgePage(side).page[KEY_FIELD[side]] == null) this.#dropped[side].push({ lead, innermost });
      else this.#dropped[side] = [{ innermost }];
      this.#chunks = undefined;
    }
    return pages.length < pageCount;
  }

  /** Reads the keys of the loaded items again, because the rule for them has changed. */
  rekey(): void {
    this.#itemsByKey.clear();
    for (const side of SIDES) this.#droppedKeys[side] = new DroppedKeys();
    for (const loaded of this.#pages) {
      loaded.itemKeys = loaded.chunk.items.map(this.#keys.of);
      this.#noteKeys(loaded);
    }
  }

  /** How far a position lies outside the loaded items on one side; zero or less if it does not. */
  distanceOutside(position: number, side: Side): number {
    return side === 'append' ? position - this.end + 1 : this.start - position;
  }

  /** The index of a position, before any edit or transform. */
  indexOf(position: number): number {
    return Math.max(0, position - this.start + this.placeholders.prepend);
  }

  /** A string that changes when the source gains items on one side. It can be compared across generations. */
  fingerprint(side: Side): string {
    const { itemKeys, page } = this.#edgePage(side);
    const item = outermost(page.items, side);
    const identity = outermost(itemKeys, side) ?? (typeof item === 'object' ? '' : item);
    return `${this.end + this.placeholders.append} ${String(page[KEY_FIELD[opposite(side)]])} ${String(identity)}`;
  }

  /** The items in `displaced` are left out, because a key made from one of them may lead anywhere. */
  state(
    anchor: number | undefined,
    config = this.#config,
    displaced?: Disturbance['displaced'],
  ): PagingState<Item, Key> {
    const pages = this.#pages.map(({ page, itemKeys }) =>
      displaced?.size ? { ...page, items: page.items.filter((_, at) => !displaced.has(itemKeys[at])) } : page,
    );
    if (anchor === undefined) return { ...NO_ANCHOR, pages, config };
    const index = this.#nearestPageIndex(anchor);
    const { start, itemKeys } = this.#pages[index];
    const leftOut = itemKeys.filter((key, at) => start + at < anchor && displaced?.has(key)).length;
    const anchorOffset = anchor - start - leftOut;
    const anchorItem =
      pages[index].items[Math.max(0, anchorOffset)] ??
      pages.findLast(({ items }, at) => at <= index && items.length)?.items.at(-1) ??
      pages.find(({ items }) => items.length)?.items[0];
    return { pages, anchorPosition: this.indexOf(anchor), anchorPage: pages[index], anchorOffset, anchorItem, config };
  }

  /** The refresh key for a source without `refreshKey`. Undefined if earlier pages could not be loaded from there. */
  keyNear(anchor: number): Key | undefined {
    const index = this.#nearestPageIndex(anchor);
    const { page, lead } = this.#pages[index];
    if (page.prevKey == null) return undefined;
    // A prepend's key may mean "ending at", which a refresh would misread.
    const { type, key } = lead.query;
    return type === 'prepend' ? ((this.#pages[index - 1]?.page ?? page).nextKey ?? undefined) : key;
  }

  #loaded(side: Side, count: number): Loaded<Item> {
    const pages = side === 'append' ? this.#pages.toReversed() : this.#pages;
    const items: Item[] = [];
    for (const { chunk } of pages) {
      if (items.length >= count) return { items, reachesFarEnd: false };
      for (const item of side === 'append' ? chunk.items.toReversed() : chunk.items) items.push(item);
    }
    const reachesFarEnd = !this.continues(opposite(side));
    if (reachesFarEnd || count < Infinity) return { items, reachesFarEnd };
    const dropped = this.#droppedKeys[opposite(side)];
    return { items, droppedKeys: dropped.nearestFirst, reachesFarEnd: dropped.reachEnd };
  }

  #nearestPageIndex(position: number): number {
    const index = this.#pages.findLastIndex(({ start, itemKeys }) => start <= position && itemKeys.length);
    return Math.max(0, index);
  }

  #edgePage(side: Side): LoadedPage<Item, Key> {
    return outermost(this.#pages, side)!;
  }

  /** Adds a page on one side, without the items that are loaded already. Returns how many items it added. */
  #insert(side: Side, lead: Lead<Key>, page: Page<Item, Key>, leads: readonly Lead<Key>[] = [lead]): number {
    const allKeys = Array.from(page.items, this.#keys.of);
    const isNew = (_: unknown, index: number): boolean => !this.#itemsByKey.has(allKeys[index]);
    const items = Array.from(page.items).filter(isNew);
    const itemKeys = allKeys.filter(isNew);
    const origins = { prepend: allKeys[0], append: allKeys.at(-1) };
    const slid = slidItems(page.items, side, lead.origin, this.#keys.of);
    allKeys.forEach((key, index) => {
      const item = page.items[index];
      if (this.#itemsByKey.has(key)) this.noteRepeat(this.#itemsByKey.get(key)!, item, slid.has(item));
      for (const droppedKeys of Object.values(this.#droppedKeys)) droppedKeys.delete(key);
    });

    if (!items.length && this.#pages.length) {
      // An empty page only passes its key to its neighbour. Keeping it would use memory that `maxSize` does not count.
      const edgePage = this.#edgePage(side);
      edgePage.page = { ...edgePage.page, [KEY_FIELD[side]]: page[KEY_FIELD[side]] };
      edgePage.origins[side] = origins[side];
      return 0;
    }
    const start = side === 'append' ? this.end : this.start - items.length;
    const chunk = {
      items,
      positions: items.map((_, index) => start + index),
      type: this.#pages.length ? side : lead.query.type,
      token: {},
    };
    const loaded = { lead, leads, start, chunk, itemKeys, page: { ...page, items }, origins };
    if (side === 'append') {
      this.#pages.push(loaded);
      this.end += items.length;
    } else {
      this.#pages.unshift(loaded);
      this.start = start;
    }
    this.#noteKeys(loaded);
    return items.length;
  }

  #noteKeys({ itemKeys, chunk }: LoadedPage<Item, Key>): void {
    itemKeys.forEach((key, index) => key === undefined || this.#itemsByKey.set(key, chunk.items[index]));
    this.#chunks = undefined;
  }

  #updatePlaceholders(side: Side, page: Page<Item, Key>): void {
    const count = page[COUNT_FIELD[side]] ?? Math.max(0, this.placeholders[side] - page.items.length);
    // Whatever the count says, placeholders beyond the end would never be filled.
    this.placeholders[side] = this.#config.placeholders && this.continues(side) ? count : 0;
  }
}
