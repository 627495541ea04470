import type { LoadType, Page, PagerOptions, PagingConfig, PagingState } from '../types.js';
import { SIDES } from '../view.js';
import { MAX_VIEWPORT, type Accesses } from './accesses.js';
import { NO_ANCHOR, PageWindow, type PageQuery } from './page-window.js';

/** Why the loaded items are to be replaced: a jump, or new data, which a mediator's load on one side also brings. */
export type Reason = LoadType | 'jump';

/** Holds the current window, and decides when and where the next one starts, so that the user keeps their place. */
export class Generations<Item, Key> {
  /** Counts the windows so far. */
  current = 0;
  window?: PageWindow<Item, Key>;
  readonly #options: PagerOptions<Item, Key>;
  readonly #config: PagingConfig;
  readonly #accesses: Accesses;
  /** The latest refresh, and whether an access chose its key. */
  #query: PageQuery<Key>;
  #anchored = false;
  /** The index that the latest jump aimed at, until an access shows that it got there. */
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

  /** The request that starts the next generation. */
  query(reason: Reason): PageQuery<Key> {
    const { source, initialKey } = this.#options;
    const anchor = this.#accesses.latest?.position;
    // With no access since the last refresh, the user is still where that one went.
    if (!this.window || (anchor === undefined && this.#anchored)) return this.#query;

    let size = this.#config.initialLoadSize;
    if (reason === 'prepend' || reason === 'append') {
      // This reload interrupts scrolling, so it has to cover the whole screen, whichever end of it the anchor is.
      size = Math.max(size, 2 * Math.min(this.#accesses.span, MAX_VIEWPORT) + this.#config.pageSize);
    }
    const key = source.refreshKey
      ? source.refreshKey(this.state({ ...this.#config, initialLoadSize: size }))
      : ((anchor === undefined ? undefined : this.window.keyNear(anchor)) ?? initialKey);
    this.#anchored = anchor !== undefined;
    this.#jumpTarget = reason === 'jump' ? this.state().anchorPosition : undefined;
    return (this.#query = { type: 'refresh', key: key ?? undefined, size });
  }

  /** Replaces the window with the reply to `query()`. */
  start(query: PageQuery<Key>, page: Page<Item, Key>): void {
    const previous = this.window;
    const next = (this.window = new PageWindow(this.#config, query, page, this.#options.keyOf));
    this.current++;

    // An access to a placeholder is still waiting for its item. Any other belonged to the old items.
    const anchor = this.#accesses.latest?.position;
    const waiting = previous && anchor !== undefined && SIDES.some((side) => previous.overshoot(anchor, side) > 0);
    if (!waiting || page.itemsBefore == null) return this.#accesses.clear();
    const last = next.end + next.placeholders.append - 1;
    this.#accesses.forgetDistant(this.#config.initialLoadSize);
    this.#accesses.move((position) => Math.min(last, previous.indexOf(position)));
  }

  /** Whether the latest access is beyond `jumpThreshold`. It also forgets the places that the user has jumped past. */
  isAway(): boolean {
    const anchor = this.#accesses.latest?.position;
    if (anchor === undefined) return false;
    this.#accesses.forgetDistant(MAX_VIEWPORT, (position) => this.#isFar(position));
    return this.#isFar(anchor);
  }

  shouldJump(): boolean {
    if (!this.isAway()) {
      this.#jumpTarget = undefined;
      return false;
    }
    // If the last jump aimed here and missed, another would miss too. Loading page by page gets there.
    const index = this.state().anchorPosition ?? 0;
    return Math.abs(index - (this.#jumpTarget ?? Infinity)) > this.#config.jumpThreshold;
  }

  #isFar(position: number): boolean {
    const { window } = this;
    return SIDES.some((side) => window && window.overshoot(position, side) > this.#config.jumpThreshold);
  }
}
