import type { Run } from '../policy/cause.js';
import { FrameClock } from './frame-clock.js';

/** A list counts as idle once it has been left alone for this many ms. */
const IDLE_DELAY = 50;

/** A page that is always busy still gives up one frame in this many, so that the wait for idle time has an end. */
const MAX_BUSY_FRAMES = 30;

/**
 * Asks for an `idle` pass after a frame that had time to spare. `requestIdleCallback` would not do: Safari has none,
 * and it goes on in a tab that nobody sees.
 */
export class IdleTimer {
  /** When the pass may run at the earliest. Absent when none is wanted. */
  #due?: number;
  #isWaiting = false;

  constructor(
    private readonly host: Element,
    private readonly run: Run,
  ) {}

  get isPending(): boolean {
    return this.#due !== undefined;
  }

  /** Replaces any earlier request. Unless the list `isQuiet` already, it must first be left alone for a moment. */
  request(isQuiet: boolean): void {
    this.#due = isQuiet ? 0 : performance.now() + IDLE_DELAY;
    if (!this.#isWaiting) void this.#wait();
  }

  /** A key or a press may be about to start a scroll, which a change to the scrollbar would send to the wrong place. */
  postpone(): void {
    if (this.isPending) this.request(false);
  }

  cancel(): void {
    this.#due = undefined;
  }

  async #wait(): Promise<void> {
    const timeLeft = (): number => (this.#due ?? 0) - performance.now();
    this.#isWaiting = true;
    for (let busyFrames = 0; this.isPending && busyFrames < MAX_BUSY_FRAMES;) {
      if (timeLeft() > 0) {
        await new Promise((resolve) => setTimeout(resolve, timeLeft()));
        continue;
      }
      const clock = FrameClock.for(this.host);
      await clock.painted();
      if (timeLeft() > 0) continue;
      if (clock.budget.hasTimeToSpare) break;
      busyFrames++;
    }
    this.#isWaiting = false;
    if (this.host.checkVisibility?.({ visibilityProperty: true }) === false) this.cancel();
    if (this.isPending) this.run({ kind: 'idle' });
  }
}
