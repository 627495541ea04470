import { firstValue } from '../first-value.js';
import type {
  Eventual,
  LoadState,
  LoadType,
  MediatorRequest,
  MediatorResult,
  ObservableMediator,
  Side,
} from '../types.js';
import { byLoadType, DONE, IDLE, LOAD_TYPES, LOADING, SIDES } from '../listing.js';
import { Job } from './job.js';
import { LoopGuard } from './loop-guard.js';

/** What the queue needs from the loader. */
interface MediatorHost<Item, Key> {
  /** What a request holds besides its type and its signal. */
  context(): Omit<MediatorRequest<Item, Key>, 'type' | 'signal'>;
  /** Called when the mediator has changed the store, so that the source is read again. */
  onStored(type: LoadType): void;
  /** Called when a refresh has succeeded, before any `onStored`. */
  onRefreshed(hasStored: boolean): void;
  onChange(): void;
  onSettled(): void;
}

/** Runs a mediator's loads one at a time: a refresh first, then the sides in the order they were asked for. */
export class MediatorQueue<Item, Key> {
  /** Whether the mediator's `initialize()` has finished. Nothing loads before that. */
  ready = false;
  readonly #done = { prepend: false, append: false };
  readonly #mediator: ObservableMediator<Item, Key>;
  readonly #host: MediatorHost<Item, Key>;
  readonly #jobs: Record<LoadType, Job>;
  readonly #queue = new Set<LoadType>();
  readonly #loopGuard = { prepend: new LoopGuard(), append: new LoopGuard() };
  /** Each side's fingerprint when the source last ran out there. An unchanged one means that nothing was stored. */
  #fingerprints: Partial<Record<Side, string>> = {};
  /** True until the initial refresh succeeds. The stored items may be stale until then, and must not be extended. */
  #awaitingRefresh = false;
  #initializing?: Promise<unknown>;

  constructor(mediator: ObservableMediator<Item, Key>, host: MediatorHost<Item, Key>) {
    this.#mediator = mediator;
    this.#host = host;
    this.#jobs = byLoadType(() => new Job(host.onChange, host.onSettled));
  }

  stateOf(type: LoadType, active: boolean): LoadState {
    const job = this.#jobs[type];
    if (!job.idle) return job.state;
    if (active && this.#queue.has(type)) return LOADING;
    return type !== 'refresh' && this.#done[type] ? DONE : IDLE;
  }

  refresh(): void {
    // A running load may never answer, so it is not waited for. An interrupted side runs again afterwards.
    this.pause();
    this.#jobs.refresh.reset();
    this.#enqueue('refresh');
  }

  /** Queues a load for a side where the source has run out: always the first time, and after that only if `wanted`. */
  extend(side: Side, fingerprint: string, wanted: boolean): void {
    if (this.#awaitingRefresh || this.#done[side] || this.#jobs[side].failed || this.#queue.has(side)) return;
    const previous = this.#fingerprints[side];
    if (previous !== undefined && !wanted) return;
    if (previous !== fingerprint) this.#loopGuard[side].reset();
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
    this.#done.prepend = this.#done.append = false;
    this.#fingerprints = {};
  }

  /** Aborts the running load. It stays in the queue. */
  pause(): void {
    for (const job of Object.values(this.#jobs)) if (job.loading) job.reset();
  }

  /** Starts the next queued load, unless one is running. */
  startLoads(): void {
    if (Object.values(this.#jobs).some((job) => job.loading)) return;
    if (!this.ready) return this.#initialize();
    const [type] = this.#queue.has('refresh') ? (['refresh'] as const) : this.#queue;
    if (!type) return;
    void this.#jobs[type].run(
      async (signal) => {
        try {
          if (type !== 'refresh') this.#loopGuard[type].countAttempt('The mediator stored nothing new');
          const reply = this.#mediator.load({ type, signal, ...this.#host.context() });
          return await firstValue(reply as Eventual<MediatorResult | undefined>, signal);
        } catch (error) {
          if (!signal.aborted) this.#queue.delete(type);
          throw error;
        }
      },
      (result) => this.#accept(type, result ?? {}),
    );
  }

  #initialize(): void {
    // If `initialize()` fails, the error is logged and the store is refreshed, so that stored items still show.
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
      this.#done[side] = !!done;
      if (this.#jobs[side].state !== IDLE) this.#jobs[side].reset();
    }
    if (type === 'refresh') this.#host.onRefreshed(changed !== false);
    if (changed !== false) this.#host.onStored(type);
  }

  #enqueue(type: LoadType): void {
    this.#queue.add(type);
    this.#host.onChange();
  }
}
