import { FrameBudget } from '../policy/frame-budget.js';

const clocks = new WeakMap<Window, FrameClock>();

/** Tells the budget that all the lists in a window share of each frame in which one of them was at work. */
export class FrameClock {
  readonly budget: FrameBudget;
  readonly #window: Window;
  #framesToWatch = 0;

  static for({ ownerDocument }: Element): FrameClock {
    const view = ownerDocument.defaultView ?? window;
    if (!clocks.has(view)) clocks.set(view, new FrameClock(view));
    return clocks.get(view)!;
  }

  private constructor(view: Window) {
    const { performance } = view;
    this.#window = view;
    this.budget = new FrameBudget(() => performance.now());
  }

  /** The ms since the current frame was due. WebKit counts only from the first time that anyone asks. */
  get delay(): number {
    const now = this.budget.now();
    // jsdom has no timeline.
    return now - Number(this.#window.document.timeline?.currentTime ?? now);
  }

  /** Runs `work` at the current frame's expense. */
  spend<Result>(work: () => Result): Result {
    this.#watchFrames();
    return this.budget.spend(work);
  }

  /** Resolves just after the next frame is painted, which in a page that is out of sight is not until it is back. */
  painted(): Promise<void> {
    this.#watchFrames();
    return new Promise((resolve) => this.#window.requestAnimationFrame(() => setTimeout(resolve)));
  }

  /** Work may be many frames apart, and it takes two frames in a row to learn the display's rate. */
  #watchFrames(): void {
    if (!this.#framesToWatch) this.#requestFrame();
    this.#framesToWatch = 2;
  }

  #requestFrame(): void {
    // jsdom has no frames.
    this.#window.requestAnimationFrame?.((time) => {
      this.budget.noteFrame(time);
      if (--this.#framesToWatch) this.#requestFrame();
    });
  }
}
