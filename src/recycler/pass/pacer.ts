import { afterMicrotaskRenders } from '../microtask-renders.js';
import type { IndexRange } from '../../contract/layout.js';
import { bindBatch, type BatchPlan, type BatchRows } from '../policy/batch.js';
import type { Cause } from '../policy/cause.js';
import type { Pace } from '../policy/margins.js';
import { RowCosts } from '../policy/row-costs.js';
import type { Scene } from '../policy/scene.js';
import { needsIdleTime } from '../policy/schedule.js';
import type { TidyRows } from '../rows/tidy-rows.js';
import { needsSpareItems } from '../rows/views/spare-items.js';
import { FrameClock } from '../scroller/frame-clock.js';
import type { IdleTimer } from '../scroller/idle-timer.js';
import type { ScrollActivity } from '../scroller/scroll-activity.js';

/** Whether the pass came because nothing else is going on. */
const isQuiet = ({ kind }: Cause): boolean => kind === 'idle' || kind === 'rest';

interface Parts {
  readonly host: HTMLElement;
  readonly scene: Scene;
  readonly rows: BatchRows;
  readonly tidyRows: TidyRows;
  readonly activity: Pick<ScrollActivity, 'busy'>;
  readonly idle: Pick<IdleTimer, 'request' | 'cancel'>;
}

/** Fits a list's work into frames: it times the passes and the rows, and asks for idle time for what is left. */
export class Pacer {
  /** The latest batch wanted more rows than the frame had time for. */
  ranOutOfTime = false;
  readonly #costs = new RowCosts();

  constructor(private readonly parts: Parts) {}

  /** A list can be moved to another window. */
  get #clock(): FrameClock {
    return FrameClock.for(this.parts.host);
  }

  get pace(): Pace {
    const { budget, delay } = this.#clock;
    return { rowCost: this.#costs.typical, budget: budget.size, frameTime: budget.frameTime, delay };
  }

  /** Runs a pass at the current frame's expense. `steps` returns whether it had any work. */
  timePass(cause: Cause, steps: () => boolean): void {
    const hadWork = this.#clock.spend(steps);
    this.#finish(cause, hadWork);
    if (hadWork) void this.#learnCosts(cause);
  }

  /** Call it for a cause that needed no pass. Whether a scroll has left rows to prepare is asked only once it pauses. */
  skipPass(cause: Cause): void {
    if (cause.kind === 'idle') this.#finish(cause, true);
    else this.parts.idle.request(false);
  }

  #finish(cause: Cause, mayBeUntidy: boolean): void {
    const { activity, idle } = this.parts;
    const isUntidy = mayBeUntidy && !activity.busy && !this.#tidy(cause);
    if (isUntidy || this.#hasRowsToPrepare(cause)) idle.request(isQuiet(cause));
    else idle.cancel();
  }

  /** Binds and measures as much of the plan as there is time for, and returns that range. */
  bind(plan: BatchPlan): IndexRange {
    const bound = bindBatch(plan, this.parts.rows, this.#costs, this.#clock.budget);
    this.ranOutOfTime = bound.first > plan.wanted.first || bound.last < plan.wanted.last;
    return bound;
  }

  /** Restores document order, and returns false if some of that is left for idle time. */
  #tidy(cause: Cause): boolean {
    const { tidyRows } = this.parts;
    if (!isQuiet(cause)) return tidyRows();
    // In WebKit one move costs as much as many, and may lose a wheel turn, so all of them are made together at the end.
    if (needsSpareItems()) return !this.#hasRowsToPrepare(cause) && tidyRows();
    // A scroll can leave half of the rows out of order, which is more than one frame has time for.
    return tidyRows(this.#clock.budget.roomFor(this.#costs.ofMove));
  }

  async #learnCosts({ kind }: Cause): Promise<void> {
    const { now } = this.#clock.budget;
    const start = now();
    // After any other pass, the microtasks may just as well be the app's.
    if (kind === 'scroll' || kind === 'idle') {
      await afterMicrotaskRenders();
      // The frame needs this layout anyway, and here it can be timed.
      void this.parts.host.offsetHeight;
    }
    this.#costs.shareBatches(now() - start);
  }

  #hasRowsToPrepare({ kind }: Cause): boolean {
    // An idle pass that fell short with time left, as among rows that keep shrinking, would do no better next time.
    const isStuck = kind === 'idle' && !this.ranOutOfTime;
    return !isStuck && needsIdleTime(this.parts.scene);
  }
}
