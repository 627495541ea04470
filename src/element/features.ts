import type { Extension } from '../recycler/extension.js';

interface Feature {
  readonly inputs: readonly unknown[];
  readonly remove: () => void;
}

/** Keeps an extension in use for each feature that is on, so that one that is off costs nothing. */
export class Features<Item> {
  readonly #inUse = new Map<string, Feature>();
  readonly #list: { use(extension: Extension<Item>): () => void };

  constructor(list: { use(extension: Extension<Item>): () => void }) {
    this.#list = list;
  }

  /** Turns a feature on or off. One that is on is made anew when any of `inputs` differs from last time. */
  set(name: string, on: unknown, create: () => Extension<Item>, inputs: readonly unknown[] = []): void {
    const feature = this.#inUse.get(name);
    if (on && feature && inputs.every((input, at) => input === feature.inputs[at])) return;
    this.#inUse.delete(name);
    feature?.remove();
    if (on) this.#inUse.set(name, { inputs, remove: this.#list.use(create()) });
  }
}
