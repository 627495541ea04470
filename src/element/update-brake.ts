/** No real app changes a list this many times in a row, a microtask apart, without letting a task run. */
const MAX_UPDATES = 100;

/** Up to this many updates are not worth a timer. */
const WATCH_FROM = 20;

/** Keeps the page alive when a binder or a listener changes the list in every update. */
export class UpdateBrake {
  #updates = 0;
  #nextTask?: Promise<void>;

  /** What the next update has to wait for, if anything. */
  pause(): Promise<void> | undefined {
    if (++this.#updates === WATCH_FROM) {
      this.#nextTask = new Promise<void>((resolve) => setTimeout(resolve)).then(() => {
        this.#updates = 0;
      });
    }
    return this.#updates > MAX_UPDATES ? this.#nextTask : undefined;
  }
}
