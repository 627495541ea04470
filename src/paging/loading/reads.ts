import type { Disturbance } from '../editing/disturbance.js';
import { contentOf, type KeyOf } from '../item-keys.js';
import { opposite } from '../listing.js';
import { ifFound, KEY_FIELD } from '../page.js';
import type { ObservableSource, Overlap, Page, PageQuery, PagingConfig, Side } from '../types.js';
import type { Edge, Lead } from './edge.js';

export interface JoinOptions<Item, Key> {
  load(query: PageQuery<Key> & { readonly overlap?: Overlap }): Promise<Page<Item, Key>>;
  readonly source: Pick<ObservableSource, 'stableKeys'> & { readonly matchesByContent?: boolean };
  readonly config: Pick<PagingConfig, 'pageSize' | 'initialLoadSize'>;
  readonly keyOf: KeyOf<Item>;
  /** It is asked again after each reply, since an edit may be made while a request is on its way. */
  disturbance(): Disturbance;
  /** Told of a loaded item that came again, and was left out. */
  onRepeat(loaded: Item, repeat: Item): void;
}

export interface Reply<Item, Key> {
  readonly query: PageQuery<Key>;
  readonly page: Page<Item, Key>;
  /** The page's items in the direction of the load. */
  readonly items: readonly Item[];
  /** Its place among the replies of the join. */
  readonly turn: number;
  /** The key of the item that the key of its query may have been made from. */
  readonly origin?: unknown;
}

/** Makes the requests of one join. */
export class Reads<Item, Key> {
  /** How many replies have come. */
  count = 0;
  disturbance: Disturbance;
  /** Whether items without a key go by their content. */
  namesByContent = false;
  /** Whether the loaded items can be told from new ones, so that it is safe to ask for some of them again. */
  mayOverlap = false;
  /** Whether the source's pages never seem to line up, so that a long search is not worth its requests. */
  isHopeless = false;

  constructor(
    readonly edge: Edge<Item, Key>,
    readonly options: JoinOptions<Item, Key>,
  ) {
    this.disturbance = options.disturbance();
  }

  readonly nameOf = (item: Item): unknown =>
    this.options.keyOf(item) ?? (this.namesByContent ? contentOf(item) : undefined);

  async read({ query, origin }: Lead<Key>): Promise<Reply<Item, Key>> {
    return this.#noteReply(query, await this.options.load(query), origin);
  }

  /** Asks for some of the items that lie further in as well. Only a source that counts items can give them. */
  async readOverlapping({ query, origin }: Lead<Key>): Promise<Reply<Item, Key>> {
    const { config, load } = this.options;
    if (!this.mayOverlap) return this.read({ query, origin });
    const overlap = { nameOf: this.nameOf, maxSize: Math.max(config.pageSize, config.initialLoadSize) };
    return this.#noteReply(query, await load({ ...query, overlap }), origin);
  }

  /** Whether a reply's request gives the same items when it is repeated. */
  async isUnchanged(reply: Reply<Item, Key>): Promise<boolean> {
    const { items } = await (reply.page.overlaps ? this.readOverlapping(reply) : this.read(reply));
    const isSame = (item: Item, at: number): boolean => this.nameOf(item) === this.nameOf(reply.items[at]);
    return items.length === reply.items.length && items.every(isSame);
  }

  /** Whether a request gives all new items five times more, as from an API that makes its ids up or has no fixed order. */
  async isDifferentEachTime(reply: Reply<Item, Key>): Promise<boolean> {
    const names = new Set(reply.items.map(this.nameOf));
    for (let turn = 0; turn < 5; turn++) {
      const { items, page } = await this.read(reply);
      if (!items.length || page.total !== reply.page.total || items.some((item) => names.has(this.nameOf(item))))
        return false;
      for (const item of items) names.add(this.nameOf(item));
    }
    return true;
  }

  /** The lead to the page next to a reply, if there is one. */
  leadBeyond({ page, items }: Reply<Item, Key>, side: Side): Lead<Key> | undefined {
    const key = page[KEY_FIELD[side]];
    const origin = this.options.keyOf(items.at(side === this.edge.side ? -1 : 0)!);
    return key == null ? undefined : { query: { type: side, key, size: this.options.config.pageSize }, origin };
  }

  /** Reads page after page from a reply on. */
  async *walk(from: Reply<Item, Key>, side: Side): AsyncGenerator<Reply<Item, Key>> {
    for (let lead = this.leadBeyond(from, side); lead; lead = this.leadBeyond(from, side)) {
      yield (from = await this.read(lead));
    }
  }

  /** A source that only goes forward is read back by repeating the requests that gave the loaded pages. */
  async *repeatLeads(): AsyncGenerator<Reply<Item, Key>> {
    for (const lead of this.edge.leads()) {
      const reply = this.isSound(lead) && (await ifFound(this.read(lead)));
      if (reply) yield reply;
    }
  }

  /** Whether a reply has a key that leads towards the loaded items, or else is known to be at the list's end there. */
  leadsBack({ query, page }: Reply<Item, Key>): boolean {
    const { side } = this.edge;
    return query.type !== side || page[KEY_FIELD[opposite(side)]] != null;
  }

  /** A key that was made from an item leads elsewhere, or nowhere, once the server has moved or removed that item. */
  isSound({ origin }: Lead<Key>): boolean {
    return this.edge.isNumbered || !this.disturbance.displaced.has(origin);
  }

  #noteReply(query: PageQuery<Key>, page: Page<Item, Key>, origin: unknown): Reply<Item, Key> {
    this.disturbance = this.options.disturbance();
    const items = this.edge.side === 'append' ? page.items : page.items.toReversed();
    return { query, origin, page, items, turn: this.count++ };
  }
}
