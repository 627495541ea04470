import type { Side } from '../types.js';
import type { Viewer } from '../view.js';

export interface Access {
  readonly position: number;
  readonly viewer: Viewer;
}

/** Accesses further apart than this are not the two ends of one screen. */
export const MAX_VIEWPORT = 500;

/** The accesses of the latest tick that had any. They stand for the user's viewport until newer ones come. */
export class Accesses {
  /** The outermost two, and then the latest two. The array is replaced, never changed. */
  all: readonly Access[] = [];
  #collecting = false;
  readonly #collected: () => void;

  constructor(collected: () => void) {
    this.#collected = collected;
  }

  get latest(): Access | undefined {
    return this.all.at(-1);
  }

  /** The distance between the outermost two. */
  get span(): number {
    const positions = this.all.map(({ position }) => position);
    return positions.length ? Math.max(...positions) - Math.min(...positions) : 0;
  }

  record(access: Access): void {
    if (!this.#collecting) {
      this.#collecting = true;
      this.all = [];
      queueMicrotask(() => {
        this.#collecting = false;
        this.#collected();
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

  /** Carries the accesses over to the positions of a new generation. */
  move(to: (position: number) => number): void {
    this.all = this.all.map(({ position, viewer }) => ({ position: to(position), viewer }));
  }

  clear(): void {
    this.all = [];
  }
}

/** The furthest position on one side that any of the accesses needs. */
export function reachOf(accesses: readonly Access[], side: Side): number | undefined {
  if (!accesses.length) return undefined;
  const reaches = accesses.map(({ position, viewer }) => viewer.reach(position, side));
  return side === 'append' ? Math.max(...reaches) : Math.min(...reaches);
}
