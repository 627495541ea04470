import type { IndexRange } from '../../contract/layout.js';
import { MAX_EXTENT } from '../../geometry/scroll-mapping.js';
import { placeBeside, wholeLinesIn, withBegunLines } from '../../geometry/partial-lines.js';
import type { Strip } from '../../geometry/strip.js';
import type { Correction } from '../policy/correction.js';
import {
  firstRange,
  isFull,
  nextRange,
  planEndFill,
  requiredRange,
  shiftToCloseGaps,
  type FillPlan,
} from '../policy/fill.js';
import type { Scene } from '../policy/scene.js';
import {
  extentInView,
  isWorthScrolling,
  reconciliationFor,
  retainedStart,
  shiftAfterScroll,
  travelFor,
} from '../policy/scrollbar.js';
import type { RenderedRow } from '../rows/rendered-row.js';
import type { RowSet } from '../rows/row-set.js';
import type { Movement, Viewport } from '../scroller/viewport.js';
import type { Pacer } from './pacer.js';

/** Each round of a fill at least doubles what is known, so only rows that keep changing size ever reach this. */
const MAX_ROUNDS = 16;

interface Parts<Item> {
  readonly scene: Scene;
  readonly strip: Strip<RenderedRow<Item>>;
  readonly viewport: Omit<Viewport, 'readScroll' | 'readAll' | 'markHidden'>;
  readonly rows: Pick<
    RowSet<Item>,
    | 'at'
    | 'obtain'
    | 'outside'
    | 'releaseOutside'
    | 'measure'
    | 'isMeasured'
    | 'contentSizeOf'
    | 'forgetSizes'
    | 'write'
  >;
  readonly pacer: Pick<Pacer, 'bind' | 'ranOutOfTime'>;
}

interface FillOptions {
  /** The scroll position may be written after the fill. */
  readonly mayScroll: boolean;
  /** Stop at a batch of rows that has no size at all, because its views may be about to render. */
  readonly waitForAsyncViews: boolean;
}

/** Puts the rows where the policy says. Nothing else moves the strip or a row, or sets the scroll position or extent. */
export class Placer<Item> {
  /** The rows were placed since the scrollbar was last fully reconciled. */
  hasDrift = false;
  /** The drift that the browser's rounding of the scroll position left last time. */
  #roundingError = 0;

  constructor(private readonly parts: Parts<Item>) {}

  /** Keeps the rows in place against what was no scroll, and carries them along a jump. Returns whether they moved. */
  followViewport({ scrolled, slipped, positionLost }: Movement): boolean {
    const { scene, strip, viewport } = this.parts;
    if (!strip.cells.length) {
      // Firefox can give a new scroller the position of one that was destroyed.
      if (positionLost && !viewport.inAncestor) viewport.scrollBy(-viewport.start - viewport.metrics.before);
      return false;
    }
    if (positionLost || !scene.reading.atStart) strip.shift(slipped);
    const skipped = scrolled && travelFor(scene, scrolled) - scrolled;
    strip.shift(-skipped);
    return !!(slipped || skipped);
  }

  /** Moves the rows as a scroll of `distance` would. */
  moveContent(distance: number): void {
    this.parts.strip.shift(-distance);
  }

  /** A list that takes its height from its content has no viewport to read until it has an extent. */
  guessExtent(count: number): void {
    const { strip, viewport } = this.parts;
    if (!strip.cells.length) viewport.setExtent(Math.min(count * strip.sizes.estimate, MAX_EXTENT));
  }

  clear(): void {
    this.parts.strip.place([], { index: 0, position: 0 });
  }

  /** Binds, measures and lays out rows. Returns false if the new rows have no size yet, so the pass must be repeated. */
  fill(plan: FillPlan, options: FillOptions): boolean {
    const { scene } = this.parts;
    if (!scene.items.count) {
      this.clear();
      return true;
    }
    const isComplete = this.#fillAround(plan, options);
    const endPlan = plan.keepsEndInView && planEndFill(scene);
    return endPlan ? this.#fillAround(endPlan, options) : isComplete;
  }

  /** Sizes are estimates until rows are measured, so it may take several rounds to fill the viewport. */
  #fillAround(plan: FillPlan, { mayScroll, waitForAsyncViews }: FillOptions): boolean {
    const { scene, strip, rows, pacer } = this.parts;
    const { anchor } = plan;
    const { direction } = scene.motion;
    const isEmpty = (row: RenderedRow<Item>): boolean => !rows.contentSizeOf(row);
    strip.space.atStart = anchor.index === 0 && anchor.position >= scene.viewport.start - 0.5;
    let wanted: IndexRange | undefined = firstRange(
      scene,
      plan,
      strip.cells.every((row) => rows.isMeasured(row)),
    );

    for (let round = 1; wanted; round++) {
      this.#releaseOutside({ first: wanted.first - plan.spare, last: wanted.last + plan.spare });
      const bound = pacer.bind({ required: requiredRange(scene, plan, wanted), wanted, direction });
      const { first, last } = wholeLinesIn(strip, bound);
      const cells = Array.from({ length: last - first + 1 }, (_, at) => rows.at(first + at)!);
      const added = cells.filter((row) => Number.isNaN(row.start));
      strip.place(cells, plan.anchor);
      strip.shift(shiftToCloseGaps(scene, mayScroll));
      // From here on the strip is the guide, and its anchor stays where it has just been put.
      const placed = { index: anchor.index, position: strip.positionOf(anchor.index) };
      plan = { ...plan, anchor: placed, refillFromEstimates: undefined };

      if (waitForAsyncViews && added.length && added.every(isEmpty)) {
        rows.forgetSizes(cells.filter(isEmpty));
        return false;
      }
      if (isFull(scene, plan.margins, pacer.ranOutOfTime ? 'required' : 'needed') || round === MAX_ROUNDS) break;
      wanted = nextRange(scene, plan);
    }
    return true;
  }

  /**
   * Removes drift by moving the rows and the scroll position by the same distance, so that nothing is seen to move.
   * Drift that may not be removed is made up for in the extent, which is never set below `minExtent`.
   */
  reconcile(correction: Correction, minExtent: number): void {
    const { scene, strip, viewport } = this.parts;
    this.hasDrift = correction !== 'full';
    if (correction === 'none') return;
    const target = reconciliationFor(scene);
    const { drift } = target;
    const extent = Math.max(minExtent, target.extent);
    if (correction === 'extent') return viewport.setExtent(Math.max(extent - drift, extentInView(scene)));

    const { isScrolledPast } = viewport;
    const grows = extent > viewport.extent;
    viewport.setExtent(extent);
    const mustScroll = isWorthScrolling(drift, this.#roundingError);
    // The rows were placed for the old scroller, and writing for them would scroll the page around the new one.
    if (mustScroll && grows && viewport.hasNewScroller) return;
    const shift = shiftAfterScroll(target, mustScroll && !isScrolledPast ? viewport.scrollBy(drift) : 0);
    strip.shift(shift);
    this.#roundingError = drift - shift;
    if (strip.hasLast) viewport.setExtent(Math.max(extent - this.#roundingError, 0));
  }

  /** Releases the rows that the strip has left behind, and writes the positions of the others. */
  write(): void {
    const { scene, strip, viewport, rows } = this.parts;
    this.#releaseOutside(strip);
    for (const row of rows.outside(strip)) {
      row.start = retainedStart(scene, row);
      placeBeside(strip, row);
    }
    rows.write();
    // Rows that have drifted beyond the end would lengthen the scroller, and move a thumb that is being held.
    viewport.setClipped(strip.end > viewport.extent + 1);
  }

  /** A line of a grid may take several frames to bind, so one that has been begun next to `range` is kept. */
  #releaseOutside(range: IndexRange): void {
    const { strip, rows } = this.parts;
    rows.releaseOutside(
      range,
      withBegunLines(strip, range, (index) => !!rows.at(index)),
    );
  }

  /** Binds and measures one row, wherever it is. */
  render(index: number): RenderedRow<Item> {
    const { scene, strip, viewport, rows } = this.parts;
    const row = rows.obtain(index);
    if (viewport.isHidden) return row;
    rows.measure();
    if (Number.isNaN(row.start)) {
      if (index < strip.first || index > strip.last) row.start = retainedStart(scene, row);
      row.writeStart(viewport);
    }
    return row;
  }
}
