import type { KeyChange } from '../editing/edit.js';
import type { Consumer } from '../listing.js';
import type { SubscribeOptions } from '../types.js';

export interface Subscriber extends SubscribeOptions {
  notify(): void;
  /** A subscriber without a consumer only observes, and does not keep the pager loading. */
  readonly consumer?: Consumer;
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

  notifyOfEdit(change?: KeyChange): void {
    for (const subscriber of this.#all) subscriber.onEdit?.(change);
  }

  /** Gives a message to the subscribers that take one, or else to the console. */
  report(message: string): void {
    queueMicrotask(() => {
      const handlers = [...this.#all].flatMap(({ onProblem }) => onProblem ?? []);
      for (const handler of handlers) handler(message);
      if (!handlers.length) console.warn(`binder-list: ${message}`);
    });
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
