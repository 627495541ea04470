import { idOf } from '../../contract/indexed-items.js';
import { disturbanceBy, type Disturbance } from '../editing/disturbance.js';
import type { KeyOf } from '../item-keys.js';
import { opposite } from '../listing.js';
import { joinPage, MAX_STEPS, type Edge, type Lead } from '../loading/join.js';
import { circleError, KEY_FIELD, loadPage, outermost } from '../page.js';
import type { MediatorRequest, ObservableSource, Page, PageQuery, Side } from '../types.js';
import type { Addition, EdgeRecord, Entry, ListRecord, Store } from './store.js';

/** How many of the outermost stored items a fetched page is compared with, when there may be a gap before it. */
const COMPARED_ITEMS = 1000;

/** The part of a list record that the first page decides. */
type FirstPage = Pick<ListRecord, 'start' | 'end' | 'prevKey' | 'nextKey' | 'edges'>;

/** Fetches pages for one request of the pager, in the form in which they are stored. */
export class Network {
  readonly #source: ObservableSource;
  readonly #request: MediatorRequest;
  readonly #keyOf: KeyOf<unknown>;

  /** Without a `keyOf` of the cache's own, the pager's is used. */
  constructor(source: ObservableSource, request: MediatorRequest, keyOf = request.keys?.of ?? idOf) {
    this.#source = source;
    this.#request = request;
    this.#keyOf = (item) => (item == null ? undefined : keyOf(item));
  }

  async fetchFirst(key: unknown): Promise<{ fields: FirstPage; entries: Entry[] }> {
    const query = { type: 'refresh', key, size: this.#request.state.config.initialLoadSize } as const;
    const page = await this.#load(query);
    const { items, prevKey = null, nextKey = null } = page;
    const edges = {
      prepend: { ...this.#edgeOf(page, 'prepend', [{ query }]), position: 0 },
      append: { ...this.#edgeOf(page, 'append', [{ query }]), position: items.length },
    };
    const fields = { start: 0, end: items.length, prevKey, nextKey, edges };
    return { fields, entries: items.map((item) => this.#entryOf(item)) };
  }

  /** Fetches what lies beyond one side of a stored list. With `isAdrift`, a gap may lie before it. */
  async fetchBeside(base: ListRecord, side: Side, store: Store): Promise<Addition & { isAdrift?: boolean }> {
    const { keys, disturbance: disturbanceOn } = this.#request;
    const disturbance = (): Disturbance => disturbanceOn?.(side) ?? disturbanceBy(base.edits ?? []);
    const edge = this.#storedEdge(base, side, store);
    const {
      page,
      isAdrift,
      leads = [edge.next],
    } = await joinPage(edge, {
      load: (query) => this.#load(query),
      pageSize: base.pageSize,
      keyOf: this.#keyOf,
      disturbance,
      hasStableKeys: this.#source.stableKeys,
    });
    const field = KEY_FIELD[side];
    const key = page[field] ?? null;
    // A key that is made from an item comes again when that item has moved.
    if (key === base[field] && !disturbance().displaced.size) throw circleError(field, key, key);
    return {
      base,
      side,
      key,
      isAdrift,
      entries: page.items.map((item) => this.#entryOf(item)),
      edge: this.#edgeOf(page, side, [...leads, ...edge.leads()]),
      isRepeat: (stored, item) => {
        const isSameKey = this.#keyOf(stored) === this.#keyOf(item);
        if (isSameKey) keys?.checkRepeat(stored, item);
        return isSameKey;
      },
    };
  }

  #storedEdge(list: ListRecord, side: Side, store: Store): Edge<unknown> {
    const { start, end, pageSize: size, edges } = list;
    const record = edges?.[side]?.position === (side === 'append' ? end : start) ? edges[side] : undefined;
    const count = Math.min(end - start, COMPARED_ITEMS);
    return {
      side,
      next: { query: { type: side, key: list[KEY_FIELD[side]], size }, origin: record?.origin },
      total: record?.total,
      isNumbered: !!record?.isNumbered,
      reachesFarEnd: list[KEY_FIELD[opposite(side)]] === null && count === end - start,
      leads: () => record?.leads ?? [],
      keys: async () => {
        const slice = await store.read(() => (side === 'append' ? [end - count, end] : [start, start + count]));
        return new Set(slice?.entries.map(({ item }) => this.#keyOf(item)).filter((key) => key !== undefined));
      },
    };
  }

  #edgeOf(page: Page, side: Side, leads: readonly Lead<unknown>[]): Omit<EdgeRecord, 'position'> {
    const origin = this.#entryOf(outermost(page.items, side)).key;
    const total = typeof page.total === 'number' ? page.total : undefined;
    return { total, isNumbered: page.itemsBefore != null, origin, leads: leads.slice(0, MAX_STEPS) };
  }

  #entryOf(item: unknown): Entry {
    const key = this.#keyOf(item);
    return typeof key === 'string' || Number.isFinite(key) ? { key: key as string | number, item } : { item };
  }

  async #load(query: PageQuery<unknown>): Promise<Page> {
    const { state, signal } = this.#request;
    signal.throwIfAborted();
    const page = await loadPage(this.#source, { ...query, pageSize: state.config.pageSize, signal });
    signal.throwIfAborted();
    return page;
  }
}
