import type { Travel } from '../gestures/axes.js';

/** Only the last this many ms of a gesture count, so a pointer that has paused has no speed. */
const WINDOW = 100;

/** Measures how fast a pointer is moving. */
export class Velocity {
  #samples: (Travel & { readonly time: number })[] = [];

  note(travel: Travel, time: number): void {
    this.#samples = [...this.#samples.filter((sample) => time - sample.time <= WINDOW), { ...travel, time }];
  }

  /** In px per second, up to the last sample. */
  get value(): Travel {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)!];
    const seconds = (last.time - first.time) / 1000 || Infinity;
    return { along: (last.along - first.along) / seconds, across: (last.across - first.across) / seconds };
  }
}
