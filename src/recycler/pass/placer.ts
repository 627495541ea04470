import { clamp } from '../../contract/clamp.js';
import type { IndexRange } from '../../contract/layout.js';
import { MAX_EXTENT } from '../../geometry/scroll-mapping.js';
import { placeBeside, wholeLinesIn, withBegunLines } from '../../geometry/partial-lines.js';
import type { Anchor, Strip } from '../../geometry/strip.js';
import { readingLine } from '../policy/anchor.js';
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
import { stretchToHold } from '../policy/holding.js';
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
import type { StickyBox } from '../scroller/sticky-box.js';
import type { Movement, Viewport } from '../scroller/viewport.js';
import type { Pacer } from './pacer.js';
import type { ReadingPoint } from './reading-point.js';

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
  readonly box: Pick<StickyBox, 'hold'>;
  readonly pacer: Pick<Pacer, 'bind' | 'ranOutOfTime'>;
  readonly point: Pick<ReadingPoint<Item>, 'resumesEnd' | 'clickedAnchor' | 'readAnchor'>;
  /** How many px the rows from the server take up, until they are replaced. Undefined when there are none. */
  serverExtent(): number | undefined;
}

interface FillOptions {
  /** The scroll position may be written after the fill. */
  readonly mayScroll: boolean;
  /** Stop at a batch of rows that has no size at all, because its views may be about to render. */
  readonly waitForAsyncViews: boolean;
  /** The plan's anchor is the row being read, and not a place to go to. */
  readonly isSteady: boolean;
  /** The lanes or the viewport changed size, and with them every row. */
  readonly reshaped: boolean;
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
      // Firefox can give a new scroller the position of one that was destroyed. Among server rows, it is the user's.
      const isStray = positionLost && !viewport.inAncestor && this.parts.serverExtent() === undefined;
      if (isStray) viewport.scrollBy(-viewport.start - viewport.metrics.before);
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
    const { strip, viewport, serverExtent } = this.parts;
    if (!strip.cells.length) viewport.setExtent(clamp(count * strip.sizes.estimate, serverExtent() ?? 0, MAX_EXTENT));
  }

  /** Begins the strip with rows that `render` gave, which must be whole lines, and with `anchor` among them. */
  begin(cells: readonly RenderedRow<Item>[], { index, position }: Anchor): void {
    const { strip } = this.parts;
    strip.space.atStart = cells[0].index === 0;
    strip.place(cells, { index: cells[0].index, position: 0 });
    strip.shift(position - strip.positionOf(index));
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
    const { isComplete, keepsEndInView } = this.#fillAround(plan, options);
    const endPlan = keepsEndInView && planEndFill(scene);
    return endPlan ? this.#fillAround(endPlan, { ...options, isSteady: false }).isComplete : isComplete;
  }

  /** Sizes are estimates until rows are measured, so it may take several rounds to fill the viewport. */
  #fillAround(plan: FillPlan, options: FillOptions): FillPlan & { readonly isComplete: boolean } {
    const { mayScroll, waitForAsyncViews, isSteady, reshaped } = options;
    const { scene, strip, rows, pacer } = this.parts;
    const { anchor } = plan;
    const { direction } = scene.motion;
    const isEmpty = (row: RenderedRow<Item>): boolean => !rows.contentSizeOf(row);
    strip.space.atStart = anchor.index === 0 && anchor.position >= scene.viewport.start - 0.5;
    strip.space.readFrom = readingLine(scene);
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
      if (round === 1 && isSteady) plan = this.#holdReadingPoint(plan, cells, reshaped);
      const { index } = plan.anchor;
      const asked = strip.wants?.first;
      strip.place(cells, plan.anchor);
      strip.shift(shiftToCloseGaps(scene, mayScroll));
      // From here on the strip is the guide, and its anchor stays where it has just been put.
      plan = { ...plan, anchor: { index, position: strip.positionOf(index) }, refillFromEstimates: undefined };

      if (waitForAsyncViews && added.length && added.every(isEmpty)) {
        rows.forgetSizes(cells.filter(isEmpty));
        return { ...plan, isComplete: false };
      }
      // Once the layout has seen the cells that it asked for, one more round releases them.
      const isDone = asked !== first && isFull(scene, plan.margins, pacer.ranOutOfTime ? 'required' : 'needed');
      if (isDone || round === MAX_ROUNDS) break;
      wanted = nextRange(scene, plan);
    }
    return { ...plan, isComplete: true };
  }

  /** Only now that the rows are measured is it known what has moved inside them. */
  #holdReadingPoint(plan: FillPlan, cells: readonly RenderedRow<Item>[], reshaped: boolean): FillPlan {
    const { point } = this.parts;
    if (point.resumesEnd()) plan = { ...plan, keepsEndInView: true };
    const clicked = reshaped ? undefined : point.clickedAnchor(cells);
    if (clicked) return { ...plan, anchor: clicked, keepsEndInView: false };
    return { ...plan, anchor: point.readAnchor(plan.anchor, reshaped) };
  }

  /**
   * Removes drift by moving the rows and the scroll position by the same distance, so that nothing is seen to move.
   * Drift that may not be removed is made up for in the extent, which is never set below `minExtent`.
   *
   * Lists that stand side by side have one position and different drifts. So a list that `isShared` only ever takes
   * more room above it, which its neighbours can spare, and they hold their rows still meanwhile.
   */
  reconcile(correction: Correction, minExtent: number, isShared: boolean): void {
    const { scene, strip, viewport } = this.parts;
    this.hasDrift = correction !== 'full';
    if (correction === 'none') return;
    const target = reconciliationFor(scene);
    const { drift } = target;
    const extent = Math.max(minExtent, target.extent);
    if (correction === 'extent' || (isShared && drift < 0))
      return viewport.setExtent(Math.max(extent - drift, extentInView(scene)));

    const { isScrolledPast } = viewport;
    const grows = extent > viewport.extent;
    viewport.setExtent(extent);
    const mustScroll = isWorthScrolling(drift, this.#roundingError);
    // The rows were placed for the old scroller, and writing for them would scroll the page around the new one.
    if (mustScroll && grows && viewport.hasNewScroller) return;
    const shift = shiftAfterScroll(target, mustScroll && !isScrolledPast ? viewport.scrollBy(drift, isShared) : 0);
    strip.shift(shift);
    this.#roundingError = drift - shift;
    if (strip.hasLast) viewport.setExtent(Math.max(extent - this.#roundingError, 0));
  }

  /** Releases the rows that the strip has left behind, and writes the positions of the others. */
  write(): void {
    const { scene, strip, viewport, rows, box } = this.parts;
    this.#releaseOutside(strip);
    for (const row of rows.outside(strip)) {
      row.start = retainedStart(scene, row);
      placeBeside(strip, row);
    }
    rows.write();
    box.hold(stretchToHold(scene));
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

  /** Binds and measures a run of rows, wherever it is. */
  render({ first, last }: IndexRange): RenderedRow<Item>[] {
    const { scene, strip, viewport, rows } = this.parts;
    // A new view goes before the next row, so going backward leaves them in document order.
    const rendered = Array.from({ length: last - first + 1 }, (_, at) => rows.obtain(last - at)).reverse();
    if (viewport.isHidden) return rendered;
    rows.measure();
    for (const row of rendered.filter(({ start }) => Number.isNaN(start))) {
      if (row.index < strip.first || row.index > strip.last) row.start = retainedStart(scene, row);
      row.writeStart(viewport);
    }
    return rendered;
  }
}
