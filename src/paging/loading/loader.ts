import type { Awaitable, LoadState, LoadType, Page, PagerOptions, PagingConfig, Side } from '../types.js';
import {
  byLoadType,
  DONE,
  EMPTY_VIEW,
  IDLE,
  LOADING,
  opposite,
  SIDES,
  type Feed,
  type View,
  type Viewer,
} from '../view.js';
import { Accesses, reachOf, type Access } from './accesses.js';
import { Generations, type Reason } from './generations.js';
import { Job, Patience } from './job.js';
import type { PageQuery } from './page-window.js';
import { Remote } from './remote.js';
import { Subscribers, type Subscriber } from './subscribers.js';

/**
 * Decides what to load. Events only record what happened; `advance()` then compares what is loaded with what is
 * wanted and starts whatever is missing, so the order of events does not matter.
 */
export class Loader<Item, Key> implements Feed<Item> {
  readonly config: PagingConfig;
  readonly #options: PagerOptions<Item, Key>;
  readonly #subscribers = new Subscribers();
  readonly #accesses = new Accesses(() => this.advance());
  readonly #jobs = byLoadType(() => new Job(this.changed.bind(this), this.advance.bind(this)));
  readonly #patience = new Patience();
  readonly #generations: Generations<Item, Key>;
  readonly #remote?: Remote<Item, Key>;
  /** Set from when the loaded items are outdated until their replacement has arrived. */
  #stale?: Reason = 'refresh';
  /** The request for that replacement, which a retry repeats. */
  #refreshQuery?: PageQuery<Key>;
  /** The side that last lost pages. Only a new access brings them back, or the two sides could take turns for ever. */
  #trimmed?: Side;
  /** For a side that failed, the accesses that it failed for. A retry answers those, not the ones made meanwhile. */
  #owed: Partial<Record<Side, readonly Access[]>> = {};
  #active = false;
  #disposed = false;
  #stopWatching?: () => void;
  #view?: View<Item> = EMPTY_VIEW;

  constructor(options: PagerOptions<Item, Key>, config: PagingConfig) {
    this.config = config;
    this.#options = options;
    this.#generations = new Generations(options, config, this.#accesses);
    if (!options.mediator) return;
    this.#remote = new Remote(options.mediator, {
      state: () => this.#generations.state(),
      stored: (type) => this.#outdate(type),
      changed: () => this.changed(),
      advance: () => this.advance(),
    });
  }

  read(): View<Item> {
    if (this.#view) return this.#view;
    const { window, current: generation } = this.#generations;
    const states = byLoadType((type) => this.#stateOf(type));
    if (!window) return (this.#view = { ...EMPTY_VIEW, states });
    const { chunks, start, end } = window;
    const sourceDone = { prepend: !window.next('prepend'), append: !window.next('append') };
    return (this.#view = {
      generation,
      chunks,
      start,
      end,
      placeholders: { ...window.placeholders },
      sourceDone,
      states,
    });
  }

  /** It has a viewer, without which nothing loads. */
  get active(): boolean {
    return this.#active;
  }

  subscribe(subscriber: Subscriber): () => void {
    if (subscriber.viewer && this.#disposed) return () => {};
    if (subscriber.viewer && !this.#active) {
      this.#stopWatching = this.#options.source.watch?.((change) => {
        if (change?.replaced) this.#remote?.reopen();
        this.invalidate();
      });
      this.#active = true;
      if (this.#stale || this.#remote) this.changed();
    }
    this.#subscribers.add(subscriber);
    this.advance();
    return () => {
      this.#subscribers.delete(subscriber);
      // An element that is moved in the DOM subscribes again at once, and should keep its requests.
      queueMicrotask(() => this.#subscribers.viewers.length || this.#pause());
    };
  }

  access(access: Access, generation: number): void {
    if (generation !== this.#generations.current) return;
    this.#trimmed = undefined;
    for (const side of SIDES) {
      this.#owed[side] = this.#jobs[side].failed ? (this.#owed[side] ?? this.#accesses.all) : undefined;
    }
    this.#accesses.record(access);
  }

  refresh(): void {
    this.#patience.restore();
    this.#remote?.refresh();
    this.#outdate('refresh');
    this.advance();
  }

  invalidate(): void {
    this.#outdate('refresh');
    // A burst of changes makes one request.
    queueMicrotask(() => this.advance());
  }

  retry(): void {
    this.#remote?.retry();
    if (this.#jobs.refresh.failed) {
      // The user may have moved on since a jump failed.
      if (this.#stale === 'jump') this.#refreshQuery = undefined;
      this.#jobs.refresh.reset();
    }
    for (const side of SIDES) {
      if (!this.#jobs[side].failed) continue;
      this.#jobs[side].reset();
      if (this.#active) this.#extend(side);
    }
    this.advance();
  }

  dispose(): void {
    this.#disposed = true;
    this.#subscribers.deleteViewers();
    this.#pause();
  }

  changed(): void {
    this.#view = undefined;
    this.#subscribers.notify();
  }

  advance(): void {
    if (!this.#active) return;
    const generations = this.#generations;
    if (this.#stale === 'jump' && !generations.isAway()) {
      // The user came back, and what is loaded is still good.
      this.#stale = undefined;
      this.#jobs.refresh.reset();
      this.changed();
    }
    if (!this.#stale && !this.#trimmed && generations.shouldJump()) this.#outdate('jump');

    if (!this.#stale) for (const side of SIDES) this.#advanceSide(side);
    this.#remote?.advance();
    if (this.#stale && this.#jobs.refresh.idle && this.#remote?.ready !== false) this.#replace(this.#stale);
  }

  #advanceSide(side: Side): void {
    const { window } = this.#generations;
    // The source's own load() on the other side may just have invalidated or disposed of the pager.
    if (!window || !this.#active || this.#stale || !this.#jobs[side].idle) return;
    const accesses = this.#owed[side] ?? this.#accesses.all;
    const reach = reachOf(accesses, side);
    // The accesses may be those of another transform of the same pages, such as the filter before this one.
    const cannotAsk = (viewer: Viewer): boolean =>
      viewer.isStarved() && !accesses.some((access) => access.viewer === viewer);
    const isReached = reach !== undefined && window.overshoot(reach, side) > 0;
    const wanted = side !== this.#trimmed && (isReached || this.#subscribers.viewers.some(cannotAsk));
    if (!window.next(side)) this.#remote?.extend(side, window.fingerprint(side), wanted);
    else if (wanted) this.#extend(side);
  }

  #replace(reason: Reason): void {
    void this.#jobs.refresh.run(
      async (signal) => {
        if (!this.#refreshQuery && reason === 'refresh')
          this.#patience.spend('The source was invalidated while loading');
        const query = (this.#refreshQuery ??= this.#generations.query(reason));
        return { query, page: await this.#load(query, signal) };
      },
      ({ query, page }) => {
        this.#generations.start(query, page);
        this.#patience.restore();
        this.#stale = this.#trimmed = undefined;
      },
    );
  }

  #extend(side: Side): void {
    const { window } = this.#generations;
    const query = window?.next(side);
    const cause = this.#accesses.all;
    if (!window || !query) return;
    void this.#jobs[side].run(
      (signal) => this.#load(query, signal),
      (page) => {
        window.add(side, query, page);
        this.changed();
        if (window.end - window.start <= this.config.maxSize) return;
        // Two accesses mark a viewport, which must stay. A lone one counts for less than the one that asked for this page.
        const far = opposite(side);
        if (!window.trim(far, reachOf(this.#accesses.span ? this.#accesses.all : cause, far))) return;
        this.#trimmed = far;
        this.#jobs[far].reset();
        this.changed();
      },
    );
  }

  #load(query: PageQuery<Key>, signal: AbortSignal): Awaitable<Page<Item, Key>> {
    return this.#options.source.load({ ...query, pageSize: this.config.pageSize, signal });
  }

  #outdate(reason: Reason): void {
    // A mediator's load on one side must not disguise a refresh that is under way.
    if (this.#stale !== 'refresh') this.#stale = reason;
    this.#refreshQuery = undefined;
    this.#owed = {};
    for (const job of Object.values(this.#jobs)) job.reset();
    this.changed();
  }

  #pause(): void {
    if (!this.#active) return;
    this.#active = false;
    for (const job of Object.values(this.#jobs)) if (job.loading) job.reset();
    this.#remote?.pause();
    this.changed();
    this.#stopWatching?.();
  }

  /** Combines source and mediator: an error from either shows, and a side is done when both are. */
  #stateOf(type: LoadType): LoadState {
    const replacing = this.#stale === 'jump' ? 'refresh' : this.#stale;
    // Reading back what the mediator stored is part of the mediator's load, not a refresh of its own.
    let local = type === 'refresh' ? IDLE : this.#jobs[type].state;
    if (type === replacing) local = this.#jobs.refresh.idle && this.#active ? LOADING : this.#jobs.refresh.state;

    // The source comes first, so that a network error does not flash up while the stored rows are on their way.
    const state = local === IDLE ? (this.#remote?.stateOf(type, this.#active) ?? IDLE) : local;
    if (state !== IDLE || type === 'refresh') return state;
    const { window } = this.#generations;
    return window && !window.next(type) && this.#remote?.done[type] !== false ? DONE : IDLE;
  }
}
