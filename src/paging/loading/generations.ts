import type { Disturbance } from '../editing/disturbance.js';
import type { Edits } from '../editing/edits.js';
import { isNotFound, loadPage } from '../page.js';
import type { LoadType, Page, PageQuery, PagerOptions, PagingConfig, PagingState, Side } from '../types.js';
import { SIDES } from '../listing.js';
import { MAX_VIEWPORT_ITEMS, type Accesses } from './accesses.js';
import type { Edge } from './edge.js';
import { joinPage, type Joined } from './join.js';
import { LoopGuard } from './loop-guard.js';
import { NO_ANCHOR, PageWindow } from './page-window.js';

/**
 * Why the loaded items must be replaced. A side means that the mediator has stored more items there, or that its next
 * page could not be found.
 */
export type ReloadReason = LoadType | 'jump';

/**
 * Holds the current page window and asks the source for its pages. A reload starts where the user keeps their place.
 */
export class Generations<Item, Key> {
  /** The number of the current generation. Each reload adds one. */
  current = 0;
  window?: PageWindow<Item, Key>;
  readonly loopGuard = new LoopGuard();
  readonly #options: PagerOptions<Item, Key>;
  readonly #config: PagingConfig;
  readonly #accesses: Accesses;
  readonly #edits: Edits<Item>;
  /** The query of the latest reload. */
  #query: PageQuery<Key>;
  /** Whether that reload has been tried, and has not succeeded yet. A retry then repeats its query. */
  #isQueryPending = false;
  /**
   * Whether the latest page that was loaded beside the window could not be joined to it. For a source without
   * `refreshKey`, it stays set until the next refresh.
   */
  #wasAdrift = false;
  /** The edited items whose keys have caused a reload since the last refresh. Another would only lead back to them. */
  readonly #adriftOrigins = new Set<unknown>();
  /** Whether that query's key was chosen from an access. */
  #wasAnchored = false;
  /** The index that the latest jump aimed at. It is cleared once the latest access is near the loaded items. */
  #jumpTarget?: number;

  constructor(options: PagerOptions<Item, Key>, config: PagingConfig, accesses: Accesses, edits: Edits<Item>) {
    this.#options = options;
    this.#config = config;
    this.#accesses = accesses;
    this.#edits = edits;
    this.#query = this.#firstQuery;
  }

  get #firstQuery(): PageQuery<Key> {
    return { type: 'refresh', key: this.#options.initialKey ?? undefined, size: this.#config.initialLoadSize };
  }

  state(config = this.#config): PagingState<Item, Key> {
    const { displaced } = this.#edits.disturbance();
    return (
      this.window?.state(this.#accesses.latest?.position, config, displaced) ?? { ...NO_ANCHOR, pages: [], config }
    );
  }

  /** What the edits may do to the server's pages beyond one side of the window. */
  disturbance(side: Side): Disturbance {
    return this.#edits.disturbance(side === 'append' ? this.window?.end : this.window?.start);
  }

  /** Loads the page that starts the next generation. */
  async loadFirstPage(
    reason: ReloadReason,
    signal: AbortSignal,
  ): Promise<{ query: PageQuery<Key>; page: Page<Item, Key> }> {
    const isRetry = this.#isQueryPending;
    if (reason === 'refresh') {
      this.#wasAdrift = false;
      this.#adriftOrigins.clear();
    }
    if (!isRetry && reason === 'refresh') this.loopGuard.countAttempt('The source was invalidated while loading');
    const query = isRetry ? this.#query : this.#chooseQuery(reason);
    this.#isQueryPending = true;
    try {
      return { query, page: await this.#load(query, signal) };
    } catch (error) {
      // What the key led to is gone, so no retry could ever succeed with it.
      const first = this.#firstQuery;
      const isKnownGone = isRetry || this.#wasAdrift;
      if (!isKnownGone || !isNotFound(error) || query.key === first.key) throw error;
      return { query: first, page: await this.#load(first, signal) };
    }
  }

  /** Makes the next reload choose its query anew. */
  forgetQuery(): void {
    this.#isQueryPending = false;
  }

  /** Loads the next page on a side where the window continues. */
  async loadBeside(side: Side, signal: AbortSignal): Promise<Joined<Item, Key> & { edge: Edge<Item, Key> }> {
    const window = this.window!;
    const disturbance = (): Disturbance => this.disturbance(side);
    const edge = window.edge(side, disturbance().displaced)!;
    const { page, isAdrift, leads } = await joinPage(edge, {
      load: (query) => this.#load(query, signal),
      source: this.#options.source,
      config: this.#config,
      keyOf: this.#edits.keys.of,
      disturbance,
      onRepeat: (loaded, repeat) => window.noteRepeat(loaded, repeat, true),
    });
    // A key comes again when a search has gone back, or when the item that it is made from has moved.
    if (!leads && !disturbance().displaced.size) window.expectProgress(edge, page);
    // If a reload did not help last time, the source's pages never line up, and are taken as they come.
    const { origin } = edge.next;
    const isFirstTime = isAdrift && !this.#wasAdrift && !this.#adriftOrigins.has(origin);
    if (isFirstTime && disturbance().displaced.has(origin)) this.#adriftOrigins.add(origin);
    // A source without `refreshKey` may start over and meet the same gap, so it reloads only once for each refresh.
    this.#wasAdrift = !!isAdrift || (this.#wasAdrift && !this.#options.source.refreshKey);
    return { edge, page, leads, isAdrift: isFirstTime };
  }

  #load(query: PageQuery<Key>, signal: AbortSignal): Promise<Page<Item, Key>> {
    signal.throwIfAborted();
    return loadPage(this.#options.source, { ...query, pageSize: this.#config.pageSize, signal });
  }

  #chooseQuery(reason: ReloadReason): PageQuery<Key> {
    const { source, initialKey } = this.#options;
    const anchor = this.#accesses.latest?.position;
    // With no access since the last reload, the user has not moved, so its query still applies.
    if (!this.window || (anchor === undefined && this.#wasAnchored)) return this.#query;

    let size = this.#config.initialLoadSize;
    if (reason === 'prepend' || reason === 'append') {
      // The user is scrolling, so the reload must cover the whole viewport, and the anchor may be at either end of it.
      size = Math.max(size, 2 * Math.min(this.#accesses.span, MAX_VIEWPORT_ITEMS) + this.#config.pageSize);
    }
    const key = source.refreshKey
      ? source.refreshKey(this.state({ ...this.#config, initialLoadSize: size }))
      : ((anchor === undefined ? undefined : this.window.keyNear(anchor)) ?? initialKey);
    this.#wasAnchored = anchor !== undefined;
    this.#jumpTarget = reason === 'jump' ? this.state().anchorPosition : undefined;
    return (this.#query = { type: 'refresh', key: key ?? undefined, size });
  }

  /** Replaces the window with the result of `loadFirstPage()`. */
  start(query: PageQuery<Key>, page: Page<Item, Key>): void {
    const previous = this.window;
    const next = (this.window = new PageWindow(this.#config, this.#edits.keys, query, page));
    this.#query = query;
    this.#isQueryPending = false;
    this.loopGuard.reset();
    this.current++;

    // An access to a placeholder carries over, as it still needs its item. Other accesses were for the old items.
    const anchor = this.#accesses.latest?.position;
    const isOnPlaceholder =
      previous && anchor !== undefined && SIDES.some((side) => previous.distanceOutside(anchor, side) > 0);
    if (!isOnPlaceholder || page.itemsBefore == null) return this.#accesses.clear();
    const last = next.end + next.placeholders.append - 1;
    this.#accesses.forgetDistant(this.#config.initialLoadSize);
    this.#accesses.mapPositions((position) => Math.min(last, previous.indexOf(position)));
  }

  /** Whether the latest access is more than `jumpThreshold` away from the loaded items. */
  get isAnchorFar(): boolean {
    const anchor = this.#accesses.latest?.position;
    return anchor !== undefined && this.#isFar(anchor);
  }

  /** Forgets the accesses at places that the user has only passed through, so that nothing is loaded for them. */
  forgetSkippedAccesses(): void {
    this.#accesses.forgetDistant(MAX_VIEWPORT_ITEMS, (position) => this.#isFar(position));
    if (!this.isAnchorFar) this.#jumpTarget = undefined;
  }

  get shouldJump(): boolean {
    if (!this.isAnchorFar) return false;
    // If the last jump aimed here and missed, another would miss too, so the pager loads page by page instead.
    const index = this.state().anchorPosition ?? 0;
    return Math.abs(index - (this.#jumpTarget ?? Infinity)) > this.#config.jumpThreshold;
  }

  #isFar(position: number): boolean {
    const { window } = this;
    return SIDES.some((side) => window && window.distanceOutside(position, side) > this.#config.jumpThreshold);
  }
}
