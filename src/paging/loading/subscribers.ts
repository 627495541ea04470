import type { Viewer } from '../view.js';

export interface Subscriber {
  notify(): void;
  /** Absent for one that only observes, and so does not keep the pager loading. */
  readonly viewer?: Viewer;
  /** It still hears the change that `dispose()` makes. */
  readonly notifyOnDispose?: boolean;
}

/** Notifies in a microtask, so that a listener never runs in the middle of a change, or inside a call of its own. */
export class Subscribers {
  readonly #all = new Set<Subscriber>();
  #scheduled = false;

  get viewers(): Viewer[] {
    return [...this.#all].flatMap(({ viewer }) => viewer ?? []);
  }

  add(subscriber: Subscriber): void {
    this.#all.add(subscriber);
  }

  delete(subscriber: Subscriber): void {
    this.#all.delete(subscriber);
  }

  deleteViewers(): void {
    for (const subscriber of this.#all) if (subscriber.viewer && !subscriber.notifyOnDispose) this.delete(subscriber);
  }

  notify(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      for (const subscriber of [...this.#all]) {
        try {
          if (this.#all.has(subscriber)) subscriber.notify();
        } catch (error) {
          console.error(error);
        }
      }
    });
  }
}
