/** No real app changes a list this many times in a row, a microtask apart, without letting a task run. */
const MAX_UPDATES = 100;

/** The timer that resets the count starts only at this many updates, so that an ordinary update sets no timer. */
const TIMER_FROM = 20;

/** Keeps the page alive when a binder or a listener changes the list in every update. */
export class UpdateBrake {
  #updates = 0;
  #nextTask?: Promise<void>;

  /** Counts an update. After too many in a row, returns a promise for the next task, which the update must wait for. */
  pause(): Promise<void> | undefined {
    if (++this.#updates === TIMER_FROM) {
      this.#nextTask = new Promise<void>((resolve) => setTimeout(resolve)).then(() => {
        this.#updates = 0;
      });
    }
    return this.#updates > MAX_UPDATES ? this.#nextTask : undefined;
  }
}
