import type { LoadState, LoadType, MediatorResult, PagingState, RemoteMediator, Side } from '../types.js';
import { byLoadType, IDLE, LOAD_TYPES, LOADING, SIDES } from '../view.js';
import { Job, Patience } from './job.js';

/** The loader as the mediator's queue sees it. */
interface RemoteHost<Item, Key> {
  state(): PagingState<Item, Key>;
  /** The store has changed, so the source has to be read again. */
  stored(type: LoadType): void;
  changed(): void;
  advance(): void;
}

/** Runs a mediator's loads one at a time: a refresh first, then the sides in the order they were asked for. */
export class Remote<Item, Key> {
  /** `initialize()` has answered, so loading may begin. */
  ready = false;
  readonly done = { prepend: false, append: false };
  readonly #mediator: RemoteMediator<Item, Key>;
  readonly #host: RemoteHost<Item, Key>;
  readonly #jobs: Record<LoadType, Job>;
  readonly #queue = new Set<LoadType>();
  readonly #patience = { prepend: new Patience(), append: new Patience() };
  /** What each side of the source looked like when it last ran out, since the latest refresh. */
  #fingerprints: Partial<Record<Side, string>> = {};
  /** What is stored may be stale, so it must not be extended until a refresh has succeeded. */
  #awaitingRefresh = false;
  #initializing?: Promise<unknown>;

  constructor(mediator: RemoteMediator<Item, Key>, host: RemoteHost<Item, Key>) {
    this.#mediator = mediator;
    this.#host = host;
    this.#jobs = byLoadType(() => new Job(host.changed, host.advance));
  }

  stateOf(type: LoadType, active: boolean): LoadState {
    const job = this.#jobs[type];
    return job.idle && active && this.#queue.has(type) ? LOADING : job.state;
  }

  refresh(): void {
    // An interrupted side stays in the queue, and runs again afterwards. A running refresh is as good as a new one.
    for (const side of SIDES) if (this.#jobs[side].loading) this.#jobs[side].reset();
    if (this.#jobs.refresh.failed) this.#jobs.refresh.reset();
    this.#enqueue('refresh');
  }

  /** The source has run out on one side. The first time that is reason enough; later an access has to want more. */
  extend(side: Side, fingerprint: string, wanted: boolean): void {
    if (this.#awaitingRefresh || this.done[side] || this.#jobs[side].failed || this.#queue.has(side)) return;
    const previous = this.#fingerprints[side];
    if (previous !== undefined && !wanted) return;
    if (previous !== fingerprint) this.#patience[side].restore();
    this.#fingerprints[side] = fingerprint;
    this.#enqueue(side);
  }

  retry(): void {
    const failed = LOAD_TYPES.filter((type) => this.#jobs[type].failed);
    for (const type of failed) this.#jobs[type].reset();
    if (failed.includes('refresh')) this.refresh();
    else for (const side of failed) this.#enqueue(side);
  }

  /** Forgets which ends were reached, because the store has been replaced. */
  reopen(): void {
    this.done.prepend = this.done.append = false;
    this.#fingerprints = {};
  }

  /** Aborts the running load. It stays in the queue. */
  pause(): void {
    for (const job of Object.values(this.#jobs)) if (job.loading) job.reset();
  }

  /** Starts the next load, if it is time for one. */
  advance(): void {
    if (Object.values(this.#jobs).some((job) => job.loading)) return;
    if (!this.ready) return this.#initialize();
    const [type] = this.#queue.has('refresh') ? (['refresh'] as const) : this.#queue;
    if (!type) return;
    void this.#jobs[type].run(
      async (signal) => {
        try {
          if (type !== 'refresh') this.#patience[type].spend('The mediator stored nothing new');
          return await this.#mediator.load({ type, state: this.#host.state(), signal });
        } catch (error) {
          if (!signal.aborted) this.#queue.delete(type);
          throw error;
        }
      },
      (result) => this.#accept(type, result ?? {}),
    );
  }

  #initialize(): void {
    // A mediator that cannot tell whether its store is fresh had better refresh it, and stored rows must still show.
    this.#initializing ??= (async () => this.#mediator.initialize?.())().catch(console.error);
    void this.#jobs.refresh.run(
      () => this.#initializing,
      (answer) => {
        this.ready = true;
        this.#awaitingRefresh = answer !== 'skip';
        if (this.#awaitingRefresh) this.#enqueue('refresh');
      },
    );
  }

  #accept(type: LoadType, { done, changed }: MediatorResult): void {
    this.#queue.delete(type);
    if (type === 'refresh') {
      this.#awaitingRefresh = false;
      this.reopen();
      if (done) this.#queue.clear();
    }
    for (const side of type === 'refresh' ? SIDES : [type]) {
      this.done[side] = !!done;
      if (this.#jobs[side].state !== IDLE) this.#jobs[side].reset();
    }
    if (changed !== false) this.#host.stored(type);
  }

  #enqueue(type: LoadType): void {
    this.#queue.add(type);
    this.#host.changed();
  }
}
