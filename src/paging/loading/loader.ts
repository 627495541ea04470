import type { KeyChange } from '../editing/edit.js';
import { Edits } from '../editing/edits.js';
import { ItemKeys, type KeyOf } from '../item-keys.js';
import { byLoadType, DONE, EMPTY_LISTING, IDLE, LOADING, opposite, SIDES } from '../listing.js';
import type { Consumer, Feed, Listing } from '../listing.js';
import type { LoadState, LoadType, PagerOptions, PagingConfig, Side } from '../types.js';
import { Accesses, furthestNeededBy, type Access } from './accesses.js';
import { Generations, type ReloadReason } from './generations.js';
import { Job } from './job.js';
import { loadStatesOf } from './load-states.js';
import { MediatorQueue } from './mediator-queue.js';
import { Subscribers, type Subscriber } from './subscribers.js';

/**
 * Decides what to load. Events only record what happened; `startLoads()` then compares what is loaded with what is
 * wanted and starts whatever is missing, so the order of events does not matter.
 */
export class Loader<Item, Key> implements Feed<Item> {
  readonly config: PagingConfig;
  readonly edits: Edits<Item>;
  readonly #options: PagerOptions<Item, Key>;
  readonly #subscribers = new Subscribers();
  readonly #accesses = new Accesses(() => this.startLoads());
  readonly #jobs = byLoadType(() => new Job(this.changed.bind(this), this.startLoads.bind(this)));
  readonly #generations: Generations<Item, Key>;
  readonly #mediatorQueue?: MediatorQueue<Item, Key>;
  /** Why the loaded items must be replaced. It stays set until their replacement has arrived. */
  #reloadReason?: ReloadReason = 'refresh';
  /** The side that last dropped pages. It waits for a new access, or the sides could evict each other for ever. */
  #trimmedSide?: Side;
  /** For each failed side, the accesses that it was loading for. A retry serves those, and ignores later ones. */
  #accessesAtFailure: Partial<Record<Side, readonly Access[]>> = {};
  #active = false;
  #disposed = false;
  readonly #releaseSource?: () => void;
  #stopWatching?: () => void;
  #listing?: Listing<Item> = EMPTY_LISTING;

  constructor(options: PagerOptions<Item, Key>, config: PagingConfig) {
    this.config = config;
    this.#options = options;
    this.#releaseSource = options.source.retain?.();
    const { source, keyOf = source.keyOf } = options;
    const keys = new ItemKeys(keyOf, (message) => this.#subscribers.report(message));
    this.edits = new Edits({
      source: this,
      keys,
      save: source.saveEdits,
      report: (message) => this.#subscribers.report(message),
      onEdited: this.#edited.bind(this),
    });
    this.#generations = new Generations(options, config, this.#accesses, this.edits);
    if (!options.mediator) return;
    this.#mediatorQueue = new MediatorQueue(options.mediator, {
      context: () => ({
        state: this.#generations.state(),
        keys: keys as ItemKeys<unknown>,
        disturbance: (side) => this.#generations.disturbance(side),
      }),
      onRefreshed: (hasStored) => this.edits.noteMediatorRefreshEnd(hasStored),
      onStored: (type) => this.#readStored(type),
      onChange: () => this.changed(),
      onSettled: () => this.startLoads(),
    });
  }

  read(): Listing<Item> {
    if (this.#listing) return this.#listing;
    const { window, current: generation } = this.#generations;
    const queue = this.#mediatorQueue;
    const states = loadStatesOf(
      byLoadType((type) => this.#sourceStateOf(type)),
      queue && byLoadType((type) => queue.stateOf(type, this.#active)),
    );
    if (!window) return (this.#listing = { ...EMPTY_LISTING, states });
    const { chunks, start, end } = window;
    const sourceDone = { prepend: !window.continues('prepend'), append: !window.continues('append') };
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
        // A store also changes each time its mediator adds a page, which must not take the edits back.
        this.invalidate(!this.#mediatorQueue || !!change?.replaced);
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
    this.#generations.loopGuard.reset();
    if (this.#mediatorQueue) this.edits.noteMediatorRefreshStart();
    else this.edits.noteNewData();
    this.#mediatorQueue?.refresh();
    this.#requestReload('refresh');
    this.startLoads();
  }

  invalidate(replacesEdits = true): void {
    if (replacesEdits) this.edits.noteNewData();
    this.#requestReload('refresh');
    // Waiting for a microtask lets a burst of changes share one request.
    queueMicrotask(() => this.startLoads());
  }

  /** Takes a list's rule for keys, unless edits were made by the present one. */
  borrowKeyOf(keyOf: KeyOf<Item>): void {
    if (this.edits.hasOwnEdits) return;
    const { window } = this.#generations;
    this.edits.borrowKeyOf(keyOf);
    window?.rekey();
    // The items that were taken for repeats may not be any.
    if (window?.hasLeftOutItems) this.invalidate(false);
    else if (window) this.changed();
  }

  retry(): void {
    this.#mediatorQueue?.retry();
    if (this.#jobs.refresh.failed) {
      // The user may have scrolled since the jump failed, so its target is chosen again.
      if (this.#reloadReason === 'jump') this.#generations.forgetQuery();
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
    if (this.#disposed) return;
    this.#disposed = true;
    this.#subscribers.deleteConsumers();
    this.#pause();
    this.#releaseSource?.();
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
    if (!window.continues(side)) this.#mediatorQueue?.extend(side, window.fingerprint(side), wanted);
    else if (wanted) this.#extend(side);
  }

  #reload(reason: ReloadReason): void {
    void this.#jobs.refresh.run(
      (signal) => this.#generations.loadFirstPage(reason, signal),
      ({ query, page }) => {
        this.#generations.start(query, page);
        this.edits.dropOutdated(page.stored);
        this.#reloadReason = this.#trimmedSide = undefined;
      },
    );
  }

  #extend(side: Side): void {
    const { window } = this.#generations;
    const accessesAtRequest = this.#accesses.all;
    if (!window?.continues(side)) return;
    void this.#jobs[side].run(
      (signal) => this.#generations.loadBeside(side, signal),
      ({ edge, page, leads, isAdrift }) => {
        if (isAdrift) return this.#requestReload(side);
        window.add(edge, page, leads);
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

  /** Reads what the mediator has stored. Where the source can go on from its old end, the loaded pages stay. */
  #readStored(type: LoadType): void {
    if (type !== 'refresh' && !this.#reloadReason && this.#generations.window?.reopen(type)) this.#extend(type);
    else this.#requestReload(type);
  }

  #edited(change?: KeyChange): void {
    this.changed();
    this.#subscribers.notifyOfEdit(change);
    // An edit loads nothing by itself, but a pager that it has emptied has no item left to access.
    queueMicrotask(() => {
      if (!this.#subscribers.consumers.some((consumer) => consumer.isEmpty())) return;
      // The side that last dropped pages waits for an access, which cannot come now.
      this.#trimmedSide = undefined;
      this.startLoads();
    });
  }

  #requestReload(reason: ReloadReason): void {
    // A pending refresh keeps its reason, so that `loadStates.refresh` stays loading when a mediator stores a side.
    if (this.#reloadReason !== 'refresh') this.#reloadReason = reason;
    this.#generations.forgetQuery();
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

  #sourceStateOf(type: LoadType): LoadState {
    const reloadType = this.#reloadReason === 'jump' ? 'refresh' : this.#reloadReason;
    // Reading back what the mediator stored is part of the mediator's load, not a refresh of its own.
    let state = type === 'refresh' ? IDLE : this.#jobs[type].state;
    if (type === reloadType) state = this.#jobs.refresh.idle && this.#active ? LOADING : this.#jobs.refresh.state;
    return state === IDLE && type !== 'refresh' && this.#generations.window?.continues(type) === false ? DONE : state;
  }
}
