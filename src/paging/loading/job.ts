import type { Awaitable, LoadState } from '../types.js';
import { IDLE, LOADING } from '../listing.js';

/** A synchronous source would keep the microtask queue busy, so a job yields to the event loop after this many runs. */
const MAX_RUNS_PER_TASK = 100;

/** Runs one request at a time and tracks its load state. The outcome of an aborted request is ignored. */
export class Job {
  state: LoadState = IDLE;
  #controller?: AbortController;
  #runsInTask = 0;
  readonly #onChange: () => void;
  readonly #onSettled: () => void;

  constructor(onChange: () => void, onSettled: () => void) {
    this.#onChange = onChange;
    this.#onSettled = onSettled;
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
    this.#onSettled();
  }

  /** Returns to idle, aborting a running request or clearing an error. */
  reset(): void {
    const controller = this.#controller;
    this.#setState(IDLE);
    controller?.abort();
  }

  #setState(state: LoadState): void {
    if (state !== LOADING) this.#controller = undefined;
    if (state === this.state) return;
    this.state = state;
    this.#onChange();
  }
}
