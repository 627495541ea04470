import { clamp } from '../../contract/clamp.js';

/** A display is taken to run at 60 Hz until its frames show that it is faster. These are ms for one frame. */
const LONGEST_FRAME = 1000 / 60;
const SHORTEST_FRAME = 1000 / 240;

/** The frame time is judged from this many recent gaps between frames, less the few shortest, which may be jitter. */
const GAPS = 30;
const OUTLIERS = 2;

/** Binding rows ahead may take this share of a frame. The rest is for painting, and for the app. */
const SHARE = 0.5;

/** The time that all the lists in a window may still spend on the current frame. Times are in ms. */
export class FrameBudget {
  readonly #gaps: number[] = [];
  #frameStart = -Infinity;
  #spent = 0;
  #workStart?: number;
  #hasBoundRow = false;

  /** The time from one frame of the display to the next. */
  frameTime = LONGEST_FRAME;

  constructor(readonly now: () => number) {}

  /** What a frame may spend in all. */
  get size(): number {
    return SHARE * this.frameTime;
  }

  /** Whether the frame has been so quick that a whole budget still fits before the next one. */
  get hasTimeToSpare(): boolean {
    return this.now() - this.#frameStart + this.size <= this.frameTime;
  }

  /** A frame began at `time`, and brings a new budget. */
  noteFrame(time: number): void {
    const gaps = this.#gaps;
    if (gaps.push(time - this.#frameStart) > GAPS) gaps.shift();
    // A frame that is dropped or not needed only makes a gap longer, so the short gaps are the display's own.
    const shortest = gaps.toSorted((a, b) => a - b)[OUTLIERS] ?? Infinity;
    this.frameTime = clamp(shortest, SHORTEST_FRAME, LONGEST_FRAME);
    this.#frameStart = time;
    this.#spent = 0;
    this.#hasBoundRow = false;
  }

  /** Runs `work` at this frame's expense. The pass of a list inside a row is part of the outer list's work. */
  spend<Result>(work: () => Result): Result {
    if (this.#workStart !== undefined) return work();
    const start = (this.#workStart = this.now());
    try {
      return work();
    } finally {
      this.#spent += this.now() - start;
      this.#workStart = undefined;
    }
  }

  noteBoundRow(): void {
    this.#hasBoundRow = true;
  }

  /** How many more rows of this cost the frame has room for. Its first row always fits, as it will never have more. */
  roomFor(cost: number): number {
    const now = this.now();
    const left = this.size - this.#spent - (now - (this.#workStart ?? now));
    return Math.max(left > 0 ? Math.floor(left / cost) : 0, this.#hasBoundRow ? 0 : 1);
  }
}
