import type { Awaitable, LoadState } from '../types.js';
import { IDLE, LOADING } from '../view.js';

/** A source that replies at once never leaves the microtask queue, so a long run of loads has to pause for the page. */
const MAX_RUNS_PER_TASK = 100;

/** A slot for one request at a time. The outcome of a cancelled request is ignored. */
export class Job {
  state: LoadState = IDLE;
  #controller?: AbortController;
  #runsInTask = 0;
  readonly #changed: () => void;
  readonly #settled: () => void;

  constructor(changed: () => void, settled: () => void) {
    this.#changed = changed;
    this.#settled = settled;
  }

  get idle(): boolean {
    return this.state === IDLE;
  }

  get loading(): boolean {
    return this.state === LOADING;
  }

  get failed(): boolean {
    return this.state.status === 'error';
  }

  /** Calls `request`, then `accept` with its reply. If either throws, the job has failed. */
  async run<Reply>(request: (signal: AbortSignal) => Awaitable<Reply>, accept: (reply: Reply) => void): Promise<void> {
    const { signal } = (this.#controller = new AbortController());
    this.#setState(LOADING);
    if (this.#runsInTask++ === 0) setTimeout(() => (this.#runsInTask = 0));
    if (this.#runsInTask > MAX_RUNS_PER_TASK) await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) return;
    try {
      // The wrapper turns a synchronous throw into a rejection, so a job never settles inside its caller.
      const reply = await new Promise<Reply>((resolve) => resolve(request(signal)));
      if (signal.aborted) return;
      this.#setState(IDLE);
      accept(reply);
    } catch (error) {
      if (signal.aborted) return;
      this.#setState({ status: 'error', done: false, error });
    }
    this.#settled();
  }

  /** Aborts the request, or forgets the failure. */
  reset(): void {
    const controller = this.#controller;
    this.#setState(IDLE);
    controller?.abort();
  }

  #setState(state: LoadState): void {
    if (state !== LOADING) this.#controller = undefined;
    if (state === this.state) return;
    this.state = state;
    this.#changed();
  }
}

/** How many loads in a row may bring nothing before the pager reports an error. */
const MAX_FRUITLESS_LOADS = 50;

/** Counts loads that got nowhere, so that a source or mediator that never advances cannot loop for ever. */
export class Patience {
  #fruitless = 0;

  /** Throws at the limit, and then counts afresh for the retry. */
  spend(complaint: string): void {
    if (++this.#fruitless < MAX_FRUITLESS_LOADS) return;
    this.restore();
    throw new Error(`${complaint} ${MAX_FRUITLESS_LOADS} times in a row`);
  }

  restore(): void {
    this.#fruitless = 0;
  }
}
