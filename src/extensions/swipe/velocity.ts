import type { Travel } from '../gestures/axes.js';

/** Samples older than this many ms are dropped, so a pointer that has paused has no speed. */
const WINDOW = 100;

/** Measures how fast a pointer is moving. */
export class Velocity {
  #samples: (Travel & { readonly time: number })[] = [];

  note(travel: Travel, time: number): void {
    this.#samples = [...this.#samples.filter((sample) => time - sample.time <= WINDOW), { ...travel, time }];
  }

  /** The velocity in px per ms, at the time of the last sample. */
  get value(): Travel {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)!];
    const time = last.time - first.time || Infinity;
    return { along: (last.along - first.along) / time, across: (last.across - first.across) / time };
  }
}
