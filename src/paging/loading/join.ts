import type { Disturbance } from '../editing/disturbance.js';
import type { KeyOf } from '../item-keys.js';
import { opposite } from '../listing.js';
import { ifFound, isNotFound, KEY_FIELD } from '../page.js';
import type { Awaitable, Page, PageQuery, Side } from '../types.js';

/** The most pages to read in search of the loaded items. */
export const MAX_STEPS = 20;
/** How often a search starts again because the server's list changed while it ran. */
const MAX_ATTEMPTS = 5;

/** A query, with the key of the item that its page key may have been made from, as a cursor often is. */
export interface Lead<Key> {
  readonly query: PageQuery<Key>;
  readonly origin?: unknown;
}

/** One side of the loaded items. */
export interface Edge<Key> {
  readonly side: Side;
  /** Leads to the next page. */
  readonly next: Lead<Key>;
  /** The server's total when the outermost page was loaded. */
  readonly total?: number | null;
  /** Whether page keys count items, as offsets and page numbers do. */
  readonly isNumbered: boolean;
  /** If the next page was loaded before and dropped, the key of its item that touched this edge. */
  readonly droppedNeighbour?: unknown;
  /** Whether the loaded items reach the end of the list on the other side. */
  readonly reachesFarEnd: boolean;
  /** The leads that gave the loaded pages, outermost first. */
  leads(): readonly Lead<Key>[];
  /** The keys of the loaded items. */
  keys(): Awaitable<{ has(key: unknown): boolean }>;
}

export interface JoinOptions<Item, Key> {
  load(query: PageQuery<Key>): Promise<Page<Item, Key>>;
  readonly pageSize: number;
  readonly keyOf: KeyOf<Item>;
  /** It is asked again after each reply, since an edit may be made while a request is on its way. */
  disturbance(): Disturbance;
  readonly hasStableKeys?: boolean;
}

/** A page that continues from an edge. */
export interface Joined<Item, Key> {
  readonly page: Page<Item, Key>;
  /** The server's list has moved too far, or too often, to find the loaded items in it, so there may be a gap. */
  readonly isAdrift?: boolean;
  /** The leads that really gave the page, outermost first, if the edge's own did not. */
  readonly leads?: readonly Lead<Key>[];
}

interface Reply<Item, Key> {
  readonly query: PageQuery<Key>;
  readonly page: Page<Item, Key>;
}

/** Consecutive replies, in the direction of the load. */
type Run<Item, Key> = Reply<Item, Key>[];

/**
 * Loads the page beyond an edge without a gap. When the server adds, removes or moves items, its pages slide. Repeats
 * are left for the caller to drop. If there is reason to think that items were skipped, pages are read until one
 * overlaps the loaded items, and the result is everything beyond the overlap.
 */
export async function joinPage<Item, Key>(
  edge: Edge<Key>,
  options: JoinOptions<Item, Key>,
): Promise<Joined<Item, Key>> {
  for (let attempt = 1; ; attempt++) {
    const search = new Search(edge, options);
    const joined = await search.run();
    if (!(await search.wasDisturbed())) return joined;
    if (attempt === MAX_ATTEMPTS) return { ...joined, isAdrift: true };
  }
}

/** One attempt to find the page beyond an edge. */
class Search<Item, Key> {
  readonly #replies: Run<Item, Key> = [];
  #loadedKeys: { has(key: unknown): boolean } = new Set();
  #hasReadOnward = false;
  #disturbance: Disturbance;
  /** Whether an item was removed, inserted or moved between two of the replies. */
  #wasEdited = false;

  constructor(
    private readonly edge: Edge<Key>,
    private readonly options: JoinOptions<Item, Key>,
  ) {
    this.#disturbance = options.disturbance();
  }

  async run(): Promise<Joined<Item, Key>> {
    const { edge } = this;
    const next = await this.#loadNext();
    const { skips, repeats } = this.#suspicions(next?.page);
    if (next && !skips && !repeats) return next;
    this.#loadedKeys = await edge.keys();
    if (next && this.#isLandmark(this.#itemsOf(next.page).find((item) => !this.#isPlaced(item)))) return next;

    const back = await this.#readBack(next, skips ? MAX_STEPS : 1);
    if (back.isJoined) return this.#finish(back.run);
    const onward = next && repeats ? await this.#readOnward([next], (reply) => this.#overlaps(reply)) : [];
    if (onward.length && this.#overlaps(onward.at(-1)!)) return this.#finish(onward.slice(-1));
    // Every loaded item is gone, so whatever is now in their place is new.
    if (skips && back.isComplete) return this.#finish(back.run);
    // A 404 may be an outage, which Retry should repeat. It means that the key is gone if the server has answered
    // another request, or if the key was made from an edited item.
    const mayBeGone = this.#replies.length > 0 || !this.#isSound(edge.next);
    const reply = next ?? (await (mayBeGone ? ifFound(this.#load(edge.next.query)) : this.#load(edge.next.query)));
    const page = reply?.page ?? { items: [] };
    return { page, isAdrift: skips || !page.items.length };
  }

  /** Whether the server's list changed between two of the requests, which could leave a gap between their pages. */
  async wasDisturbed(): Promise<boolean> {
    const [first, ...others] = this.#replies;
    const { slides, hidesInTotal } = this.#disturbance;
    // Reading back, a slide away from this side only makes the pages overlap.
    const mayHaveSlid = slides[this.edge.side] || (this.#hasReadOnward && slides[opposite(this.edge.side)]);
    const totalsDiffer = others.some(({ page }) => page.total !== first.page.total);
    const totalsTell = first?.page.total != null && !hidesInTotal;
    if (!others.length || (!totalsDiffer && (totalsTell || !mayHaveSlid))) return false;
    // Without edits, a total that differs may be a mere estimate, so the first page has to confirm the change.
    if (mayHaveSlid && (totalsDiffer || this.#wasEdited)) return true;
    if (await this.#hasChanged(first)) return true;
    // Edits that cancel each other may have slid the list and slid it back, which only a later page shows.
    return this.options.disturbance().hidesInTotal && this.#hasChanged(others.at(-1)!);
  }

  /** Whether a request gives other items when it is repeated. */
  async #hasChanged({ query, page }: Reply<Item, Key>): Promise<boolean> {
    const { items } = await this.options.load(query);
    const { keyOf } = this.options;
    return items.length !== page.items.length || items.some((item, at) => keyOf(item) !== keyOf(page.items[at]));
  }

  /** Undefined if the next page's key was made from an item that is no longer where it was. */
  async #loadNext(): Promise<Reply<Item, Key> | undefined> {
    const { side, next, isNumbered } = this.edge;
    if (!this.#isSound(next)) return undefined;
    try {
      const reply = await this.#load(next.query);
      return this.#isSound(next) ? reply : undefined;
    } catch (error) {
      if (isNotFound(error) && !isNumbered && next.origin !== undefined && next.query.type === side) return undefined;
      throw error;
    }
  }

  /** Whether the next page may lie too far out, so that items were skipped, or too far in. */
  #suspicions(page: Page<Item, Key> | undefined): { skips: boolean; repeats: boolean } {
    const { side, total, droppedNeighbour } = this.edge;
    const { keyOf, hasStableKeys } = this.options;
    const { hidesInTotal, slides } = this.#disturbance;
    if (!page) return { skips: true, repeats: false };
    const [innermost] = this.#itemsOf(page);
    const innermostKey = keyOf(innermost);
    const isKeyless = innermost !== undefined && innermostKey === undefined;
    const wasDropped = droppedNeighbour !== undefined;
    const touches = wasDropped && innermostKey === droppedNeighbour && !this.#isPlaced(innermost);
    if (isKeyless || touches) return { skips: false, repeats: false };

    const growth = (page.total ?? NaN) - (total ?? NaN);
    const outward = side === 'append' ? growth : -growth;
    const editsMatter = !hasStableKeys && (growth !== 0 || hidesInTotal);
    return {
      skips: outward < 0 || (wasDropped && !(outward > 0)) || (editsMatter && slides[opposite(side)]),
      // An edit alone slides the list by too little to put a whole page of other items before the loaded ones.
      repeats: outward > 0,
    };
  }

  /** Reads towards the loaded items until a page joins them. `isComplete` says that there was nothing more to read. */
  async #readBack(
    next: Reply<Item, Key> | undefined,
    maxSteps: number,
  ): Promise<{ run: Run<Item, Key>; isJoined?: boolean; isComplete?: boolean }> {
    const { side, reachesFarEnd } = this.edge;
    const leads = this.edge.leads();
    const soundLeads = leads.filter((lead) => this.#isSound(lead));
    let run = next ? [next] : [];
    // A source that only goes forward is read back by repeating the requests that gave the loaded pages.
    const hasKeysBack = !!next && (next.query.type !== side || next.page[KEY_FIELD[opposite(side)]] != null);
    for (let step = 0; step < maxSteps; step++) {
      const query = hasKeysBack ? this.#queryBeyond(run[0], opposite(side)) : soundLeads[step]?.query;
      if (!query) {
        const hasReadAll = hasKeysBack || (step > 0 && run.length > 0 && soundLeads.at(-1) === leads.at(-1));
        return { run, isComplete: reachesFarEnd && hasReadAll };
      }
      const reply = await (hasKeysBack ? this.#load(query) : ifFound(this.#load(query)));
      if (!reply) continue;
      const leadsOn = hasKeysBack || (run.length > 0 && reply.page[KEY_FIELD[side]] === run[0].query.key);
      run = leadsOn ? [reply, ...run] : [reply];
      // A page key that is a loaded item's own key leads to that item's neighbours, even if they are all new.
      const isItemKey = !hasKeysBack && this.options.hasStableKeys && query.key === soundLeads[step].origin;
      const adjoins = isItemKey && query.type === side && this.#loadedKeys.has(query.key);
      if (adjoins || this.#overlaps(reply)) return { run, isJoined: true };
    }
    return { run };
  }

  /** Extends a run in the direction of the load, until its last page passes a test. */
  async #readOnward(run: Run<Item, Key>, isEnough: (reply: Reply<Item, Key>) => boolean): Promise<Run<Item, Key>> {
    for (let step = 0; step < MAX_STEPS && !isEnough(run.at(-1)!); step++) {
      const query = this.#queryBeyond(run.at(-1)!, this.edge.side);
      if (!query) break;
      this.#hasReadOnward = true;
      run = [...run, await this.#load(query)];
    }
    return run;
  }

  /** Makes one page of what a run holds beyond the loaded items, after reading on until that is something. */
  async #finish(start: Run<Item, Key>): Promise<Joined<Item, Key>> {
    const { side } = this.edge;
    const { keyOf } = this.options;
    const isNew = (item: Item): boolean => !this.#isLandmark(item) && !this.#isPlaced(item);
    const run = await this.#readOnward(start, ({ page }) => {
      const items = this.#itemsOf(page);
      return items.findLastIndex(isNew) > items.findLastIndex((item) => this.#isLandmark(item));
    });
    const [inner, ...outer] = run.map(({ page }) => this.#itemsOf(page));
    const beyond = [...inner.slice(inner.findLastIndex((item) => this.#isLandmark(item)) + 1), ...outer.flat()];
    const items = [...new Map(beyond.map((item) => [keyOf(item) ?? {}, item])).values()];
    const leads = run.map(({ query }, at) => ({
      query,
      origin: at
        ? keyOf(this.#itemsOf(run[at - 1].page).at(-1)!)
        : this.edge.leads().find((lead) => lead.query === query)?.origin,
    }));
    return {
      page: { ...run.at(-1)!.page, items: side === 'append' ? items : items.reverse() },
      leads: leads.reverse(),
    };
  }

  async #load(query: PageQuery<Key>): Promise<Reply<Item, Key>> {
    const reply = { query, page: await this.options.load(query) };
    const { displaced } = this.#disturbance;
    this.#disturbance = this.options.disturbance();
    this.#wasEdited ||= this.#replies.length > 0 && displaced.size !== this.#disturbance.displaced.size;
    this.#replies.push(reply);
    return reply;
  }

  #queryBeyond({ page }: Reply<Item, Key>, side: Side): PageQuery<Key> | undefined {
    const key = page[KEY_FIELD[side]];
    return key == null ? undefined : { type: side, key, size: this.options.pageSize };
  }

  /** A key that was made from an item leads elsewhere, or nowhere, once the server has moved or removed that item. */
  #isSound({ origin }: Lead<Key>): boolean {
    return this.edge.isNumbered || !this.#disturbance.displaced.has(origin);
  }

  /** A page's items in the direction of the load. */
  #itemsOf({ items }: Page<Item, Key>): readonly Item[] {
    return this.edge.side === 'append' ? items : items.toReversed();
  }

  #overlaps({ page }: Reply<Item, Key>): boolean {
    return page.items.some((item) => this.#isLandmark(item));
  }

  /** Whether an item is loaded, and still where it was among the others. */
  #isLandmark(item: Item | undefined): boolean {
    return item !== undefined && this.#loadedKeys.has(this.options.keyOf(item)) && !this.#isPlaced(item);
  }

  #isPlaced(item: Item): boolean {
    return this.#disturbance.placed.has(this.options.keyOf(item));
  }
}
