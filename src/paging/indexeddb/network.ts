import { idOf } from '../../contract/indexed-items.js';
import { disturbanceBy, type Disturbance } from '../editing/disturbance.js';
import { slidItems, type KeyOf } from '../item-keys.js';
import { opposite } from '../listing.js';
import type { Edge, Lead } from '../loading/edge.js';
import { joinPage } from '../loading/join.js';
import { MAX_STEPS } from '../loading/search.js';
import { circleError, KEY_FIELD, loadPage, outermost } from '../page.js';
import type { MediatorRequest, ObservableSource, Page, PageQuery, Side } from '../types.js';
import type { Addition, EdgeRecord, Entry, ListRecord, Store } from './store.js';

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
    this.#keyOf = (item) => (item == null ? undefined : (keyOf(item) ?? undefined));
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
    const { page, isAdrift, leads } = await joinPage(edge, {
      load: (query) => this.#load(query),
      source: this.#source,
      config: this.#request.state.config,
      keyOf: this.#keyOf,
      disturbance,
      onRepeat: (stored, repeat) => keys?.checkRepeat(stored, repeat, true),
    });
    const field = KEY_FIELD[side];
    const key = page[field] ?? null;
    // A key comes again when a search has gone back, or when the item that it is made from has moved.
    if (key === base[field] && !leads && !disturbance().displaced.size) throw circleError(field, key, key);
    const slid = slidItems(page.items, side, edge.next.origin, this.#keyOf);
    return {
      base,
      side,
      key,
      isAdrift,
      entries: page.items.map((item) => this.#entryOf(item)),
      edge: this.#edgeOf(page, side, [...(leads ?? [edge.next]), ...edge.leads()]),
      isRepeat: (stored, item) => {
        const isSameKey = this.#keyOf(stored) === this.#keyOf(item);
        if (isSameKey) keys?.checkRepeat(stored, item, slid.has(item));
        return isSameKey;
      },
    };
  }

  #storedEdge(list: ListRecord, side: Side, store: Store): Edge<unknown, unknown> {
    const { start, end, pageSize: size, edges } = list;
    const record = edges?.[side]?.position === (side === 'append' ? end : start) ? edges[side] : undefined;
    return {
      side,
      next: { query: { type: side, key: list[KEY_FIELD[side]], size }, origin: record?.origin },
      total: record?.total,
      isNumbered: !!record?.isNumbered,
      leads: () => record?.leads ?? [],
      loaded: async (wanted) => {
        const count = Math.min(end - start, wanted);
        const slice = await store.read(() => (side === 'append' ? [end - count, end] : [start, start + count]));
        const items = slice?.entries.map(({ item }) => item) ?? [];
        const reachesFarEnd = list[KEY_FIELD[opposite(side)]] === null && count === end - start;
        return { items: side === 'append' ? items.reverse() : items, reachesFarEnd };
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
