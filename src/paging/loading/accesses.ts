import type { Side } from '../types.js';
import type { Consumer } from '../listing.js';

/** One call of `pager.get()`. */
export interface Access {
  readonly position: number;
  readonly consumer: Consumer;
}

/** Accesses that are more items apart than this are taken for a jump, not for the two ends of one viewport. */
export const MAX_VIEWPORT_ITEMS = 500;

/** The accesses of the most recent tick that had any. The loader treats their range as the user's viewport. */
export class Accesses {
  /** The lowest, the highest and the latest two accesses. The array is never mutated, so callers may keep it. */
  all: readonly Access[] = [];
  #isCollecting = false;
  readonly #onTickEnd: () => void;

  constructor(onTickEnd: () => void) {
    this.#onTickEnd = onTickEnd;
  }

  get latest(): Access | undefined {
    return this.all.at(-1);
  }

  /** The distance from the lowest accessed position to the highest. */
  get span(): number {
    const positions = this.all.map(({ position }) => position);
    return positions.length ? Math.max(...positions) - Math.min(...positions) : 0;
  }

  record(access: Access): void {
    if (!this.#isCollecting) {
      this.#isCollecting = true;
      this.all = [];
      queueMicrotask(() => {
        this.#isCollecting = false;
        this.#onTickEnd();
      });
    }
    const [lowest = access, highest = access] = this.all;
    this.all = [
      access.position < lowest.position ? access : lowest,
      access.position > highest.position ? access : highest,
      this.latest ?? access,
      access,
    ];
  }

  /** Replaces each access that is more than `distance` from the latest, and passes `test`, with the latest. */
  forgetDistant(distance: number, test: (position: number) => boolean = () => true): void {
    const { latest } = this;
    if (!latest) return;
    this.all = this.all.map((access) =>
      Math.abs(access.position - latest.position) > distance && test(access.position) ? latest : access,
    );
  }

  /** Renumbers the accesses, for when a new generation has changed what positions mean. */
  mapPositions(to: (position: number) => number): void {
    this.all = this.all.map(({ position, consumer }) => ({ position: to(position), consumer }));
  }

  clear(): void {
    this.all = [];
  }
}

/** The furthest position on one side that any of the accesses needs. */
export function furthestNeededBy(accesses: readonly Access[], side: Side): number | undefined {
  if (!accesses.length) return undefined;
  const reaches = accesses.map(({ position, consumer }) => consumer.furthestNeeded(position, side));
  return side === 'append' ? Math.max(...reaches) : Math.min(...reaches);
}
