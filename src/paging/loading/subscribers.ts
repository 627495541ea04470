import type { Consumer } from '../listing.js';

export interface Subscriber {
  notify(): void;
  /** A subscriber without a consumer only observes, and does not keep the pager loading. */
  readonly consumer?: Consumer;
  /** Whether the subscriber is still notified of the change that `dispose()` makes. */
  readonly notifyOnDispose?: boolean;
}

/** Notifies subscribers in a microtask, so that a listener never runs during a change or re-enters itself. */
export class Subscribers {
  readonly #all = new Set<Subscriber>();
  #scheduled = false;

  get consumers(): Consumer[] {
    return [...this.#all].flatMap(({ consumer }) => consumer ?? []);
  }

  add(subscriber: Subscriber): void {
    this.#all.add(subscriber);
  }

  delete(subscriber: Subscriber): void {
    this.#all.delete(subscriber);
  }

  deleteConsumers(): void {
    for (const subscriber of this.#all) if (subscriber.consumer && !subscriber.notifyOnDispose) this.delete(subscriber);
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
