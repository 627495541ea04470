import type { Awaitable, LoadState, LoadType, Page, PagerOptions, PagingConfig, Side } from '../types.js';
import {
  byLoadType,
  DONE,
  EMPTY_LISTING,
  IDLE,
  LOADING,
  opposite,
  SIDES,
  type Feed,
  type Listing,
  type Consumer,
} from '../listing.js';
import { Accesses, furthestNeededBy, type Access } from './accesses.js';
import { Generations, type ReloadReason } from './generations.js';
import { Job } from './job.js';
import { LoopGuard } from './loop-guard.js';
import { MediatorQueue } from './mediator-queue.js';
import type { PageQuery } from './page-window.js';
import { Subscribers, type Subscriber } from './subscribers.js';

/**
 * Decides what to load. Events only record what happened; `startLoads()` then compares what is loaded with what is
 * wanted and starts whatever is missing, so the order of events does not matter.
 */
export class Loader<Item, Key> implements Feed<Item> {
  readonly config: PagingConfig;
  readonly #options: PagerOptions<Item, Key>;
  readonly #subscribers = new Subscribers();
  readonly #accesses = new Accesses(() => this.startLoads());
  readonly #jobs = byLoadType(() => new Job(this.changed.bind(this), this.startLoads.bind(this)));
  readonly #loopGuard = new LoopGuard();
  readonly #generations: Generations<Item, Key>;
  readonly #mediatorQueue?: MediatorQueue<Item, Key>;
  /** Why the loaded items must be replaced. It stays set until their replacement has arrived. */
  #reloadReason?: ReloadReason = 'refresh';
  /** The query of the pending reload, kept so that a retry repeats it. */
  #reloadQuery?: PageQuery<Key>;
  /** The side that last dropped pages. It waits for a new access, or the sides could evict each other for ever. */
  #trimmedSide?: Side;
  /** For each failed side, the accesses that it was loading for. A retry serves those, and ignores later ones. */
  #accessesAtFailure: Partial<Record<Side, readonly Access[]>> = {};
  #active = false;
  #disposed = false;
  #stopWatching?: () => void;
  #listing?: Listing<Item> = EMPTY_LISTING;

  constructor(options: PagerOptions<Item, Key>, config: PagingConfig) {
    this.config = config;
    this.#options = options;
    this.#generations = new Generations(options, config, this.#accesses);
    if (!options.mediator) return;
    this.#mediatorQueue = new MediatorQueue(options.mediator, {
      state: () => this.#generations.state(),
      onStored: (type) => this.#requestReload(type),
      onChange: () => this.changed(),
      onSettled: () => this.startLoads(),
    });
  }

  read(): Listing<Item> {
    if (this.#listing) return this.#listing;
    const { window, current: generation } = this.#generations;
    const states = byLoadType((type) => this.#stateOf(type));
    if (!window) return (this.#listing = { ...EMPTY_LISTING, states });
    const { chunks, start, end } = window;
    const sourceDone = { prepend: !window.next('prepend'), append: !window.next('append') };
    return (this.#listing = {
      generation,
      chunks,
      start,
      end,
      placeholders: { ...window.placeholders },
      sourceDone,
      states,
    });
  }

  /** Whether a consumer is subscribed. Nothing loads without one. */
  get active(): boolean {
    return this.#active;
  }

  subscribe(subscriber: Subscriber): () => void {
    if (subscriber.consumer && this.#disposed) return () => {};
    if (subscriber.consumer && !this.#active) {
      this.#stopWatching = this.#options.source.watch?.((change) => {
        if (change?.replaced) this.#mediatorQueue?.reopen();
        this.invalidate();
      });
      this.#active = true;
      if (this.#reloadReason || this.#mediatorQueue) this.changed();
    }
    this.#subscribers.add(subscriber);
    this.startLoads();
    return () => {
      this.#subscribers.delete(subscriber);
      // An element that is moved in the DOM subscribes again at once, and should keep its requests.
      queueMicrotask(() => this.#subscribers.consumers.length || this.#pause());
    };
  }

  access(access: Access, generation: number): void {
    if (generation !== this.#generations.current) return;
    this.#trimmedSide = undefined;
    for (const side of SIDES) {
      this.#accessesAtFailure[side] = this.#jobs[side].failed
        ? (this.#accessesAtFailure[side] ?? this.#accesses.all)
        : undefined;
    }
    this.#accesses.record(access);
  }

  refresh(): void {
    this.#loopGuard.reset();
    this.#mediatorQueue?.refresh();
    this.#requestReload('refresh');
    this.startLoads();
  }

  invalidate(): void {
    this.#requestReload('refresh');
    // Waiting for a microtask lets a burst of changes share one request.
    queueMicrotask(() => this.startLoads());
  }

  retry(): void {
    this.#mediatorQueue?.retry();
    if (this.#jobs.refresh.failed) {
      // The user may have scrolled since the jump failed, so its target is chosen again.
      if (this.#reloadReason === 'jump') this.#reloadQuery = undefined;
      this.#jobs.refresh.reset();
    }
    for (const side of SIDES) {
      if (!this.#jobs[side].failed) continue;
      this.#jobs[side].reset();
      if (this.#active) this.#extend(side);
    }
    this.startLoads();
  }

  dispose(): void {
    this.#disposed = true;
    this.#subscribers.deleteConsumers();
    this.#pause();
  }

  changed(): void {
    this.#listing = undefined;
    this.#subscribers.notify();
  }

  startLoads(): void {
    if (!this.#active) return;
    const generations = this.#generations;
    const mayJump = this.#reloadReason ? this.#reloadReason === 'jump' : !this.#trimmedSide;
    if (mayJump) generations.forgetSkippedAccesses();
    if (this.#reloadReason === 'jump' && !generations.isAnchorFar) {
      // The user has scrolled back to the loaded items, so the jump is cancelled.
      this.#reloadReason = undefined;
      this.#jobs.refresh.reset();
      this.changed();
    }
    if (!this.#reloadReason && !this.#trimmedSide && generations.shouldJump) this.#requestReload('jump');

    if (!this.#reloadReason) for (const side of SIDES) this.#startSideLoad(side);
    this.#mediatorQueue?.startLoads();
    const canReload = this.#jobs.refresh.idle && this.#mediatorQueue?.ready !== false;
    if (this.#reloadReason && canReload) this.#reload(this.#reloadReason);
  }

  #startSideLoad(side: Side): void {
    const { window } = this.#generations;
    // The source's own load() on the other side may just have invalidated or disposed of the pager.
    if (!window || !this.#active || this.#reloadReason || !this.#jobs[side].idle) return;
    const accesses = this.#accessesAtFailure[side] ?? this.#accesses.all;
    const needed = furthestNeededBy(accesses, side);
    // An empty pager has no item to access. The recorded accesses may be those of another pager on this loader.
    const needsFirstItem = (consumer: Consumer): boolean =>
      consumer.isEmpty() && !accesses.some((access) => access.consumer === consumer);
    const isNeeded = needed !== undefined && window.distanceOutside(needed, side) > 0;
    const wanted = side !== this.#trimmedSide && (isNeeded || this.#subscribers.consumers.some(needsFirstItem));
    if (!window.next(side)) this.#mediatorQueue?.extend(side, window.fingerprint(side), wanted);
    else if (wanted) this.#extend(side);
  }

  #reload(reason: ReloadReason): void {
    void this.#jobs.refresh.run(
      async (signal) => {
        if (!this.#reloadQuery && reason === 'refresh')
          this.#loopGuard.countAttempt('The source was invalidated while loading');
        const query = (this.#reloadQuery ??= this.#generations.prepareQuery(reason));
        return { query, page: await this.#load(query, signal) };
      },
      ({ query, page }) => {
        this.#generations.start(query, page);
        this.#loopGuard.reset();
        this.#reloadReason = this.#trimmedSide = undefined;
      },
    );
  }

  #extend(side: Side): void {
    const { window } = this.#generations;
    const query = window?.next(side);
    const accessesAtRequest = this.#accesses.all;
    if (!window || !query) return;
    void this.#jobs[side].run(
      (signal) => this.#load(query, signal),
      (page) => {
        window.add(side, query, page);
        this.changed();
        if (window.end - window.start <= this.config.maxSize) return;
        // A range of accesses is the viewport, which must stay loaded. If only one position was accessed, the accesses
        // that requested this page are protected instead.
        const farSide = opposite(side);
        const accesses = this.#accesses.span ? this.#accesses.all : accessesAtRequest;
        if (!window.trim(farSide, furthestNeededBy(accesses, farSide))) return;
        this.#trimmedSide = farSide;
        this.#jobs[farSide].reset();
        this.changed();
      },
    );
  }

  #load(query: PageQuery<Key>, signal: AbortSignal): Awaitable<Page<Item, Key>> {
    return this.#options.source.load({ ...query, pageSize: this.config.pageSize, signal });
  }

  #requestReload(reason: ReloadReason): void {
    // A pending refresh keeps its reason, so that `loadStates.refresh` stays loading when a mediator stores a side.
    if (this.#reloadReason !== 'refresh') this.#reloadReason = reason;
    this.#reloadQuery = undefined;
    this.#accessesAtFailure = {};
    for (const job of Object.values(this.#jobs)) job.reset();
    this.changed();
  }

  #pause(): void {
    if (!this.#active) return;
    this.#active = false;
    for (const job of Object.values(this.#jobs)) if (job.loading) job.reset();
    this.#mediatorQueue?.pause();
    this.changed();
    this.#stopWatching?.();
  }

  /** Combines the states of source and mediator. An error from either shows, and a side is done when both are. */
  #stateOf(type: LoadType): LoadState {
    const reloadType = this.#reloadReason === 'jump' ? 'refresh' : this.#reloadReason;
    // Reading back what the mediator stored is part of the mediator's load, not a refresh of its own.
    let sourceState = type === 'refresh' ? IDLE : this.#jobs[type].state;
    if (type === reloadType) sourceState = this.#jobs.refresh.idle && this.#active ? LOADING : this.#jobs.refresh.state;

    // The source comes first, so that a network error does not flash up while the stored rows are on their way.
    const state = sourceState === IDLE ? (this.#mediatorQueue?.stateOf(type, this.#active) ?? IDLE) : sourceState;
    if (state !== IDLE || type === 'refresh') return state;
    const { window } = this.#generations;
    return window && !window.next(type) && this.#mediatorQueue?.done[type] !== false ? DONE : IDLE;
  }
}
