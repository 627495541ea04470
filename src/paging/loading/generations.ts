import type { LoadType, Page, PagerOptions, PagingConfig, PagingState } from '../types.js';
import { SIDES } from '../listing.js';
import { MAX_VIEWPORT_ITEMS, type Accesses } from './accesses.js';
import { NO_ANCHOR, PageWindow, type PageQuery } from './page-window.js';

/** Why the loaded items must be replaced. A side means that the mediator has stored more items on that side. */
export type ReloadReason = LoadType | 'jump';

/** Holds the current page window, and chooses where a reload starts so that the user keeps their place. */
export class Generations<Item, Key> {
  /** The number of the current generation. Each reload adds one. */
  current = 0;
  window?: PageWindow<Item, Key>;
  readonly #options: PagerOptions<Item, Key>;
  readonly #config: PagingConfig;
  readonly #accesses: Accesses;
  /** The query of the latest reload. */
  #query: PageQuery<Key>;
  /** Whether that query's key was chosen from an access. */
  #wasAnchored = false;
  /** The index that the latest jump aimed at. It is cleared once the latest access is near the loaded items. */
  #jumpTarget?: number;

  constructor(options: PagerOptions<Item, Key>, config: PagingConfig, accesses: Accesses) {
    this.#options = options;
    this.#config = config;
    this.#accesses = accesses;
    this.#query = { type: 'refresh', key: options.initialKey ?? undefined, size: config.initialLoadSize };
  }

  state(config = this.#config): PagingState<Item, Key> {
    return this.window?.state(this.#accesses.latest?.position, config) ?? { ...NO_ANCHOR, pages: [], config };
  }

  /** Chooses and remembers the query that starts the next generation. */
  prepareQuery(reason: ReloadReason): PageQuery<Key> {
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

  /** Replaces the window with the reply to `prepareQuery()`. */
  start(query: PageQuery<Key>, page: Page<Item, Key>): void {
    const previous = this.window;
    const next = (this.window = new PageWindow(this.#config, query, page, this.#options.keyOf));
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
