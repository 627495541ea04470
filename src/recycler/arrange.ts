import type { Anchor } from '../geometry/anchor.js';
import type { Interval } from '../contract/layout.js';
import { clamp } from '../contract/clamp.js';
import { chooseBinder } from './rows/binder-choice.js';
import { fill, NO_MARGINS, type FillPlan, type Margins } from './fill.js';
import { followItems } from './follow-items.js';
import type { Recycler } from './recycler.js';
import type { RenderedRow } from './rows/rendered-row.js';

interface Arrangement {
  /** How many items there are more than before. Set only when the items changed. */
  readonly growth?: number;
  /** Lanes or sizes changed, so the strip's extent is no guide to what it holds. */
  readonly reshaped: boolean;
  readonly margins: Margins;
  readonly mayScroll: boolean;
  readonly patient: boolean;
}

export interface Outcome {
  /** False when the rows had no size yet, and another pass should follow. */
  readonly complete: boolean;
  /** The app asked to be taken somewhere, and was. */
  readonly commanded: boolean;
}

/** After a change of items, rows that were rendered ahead stay so, up to this many px from the viewport. */
const KEPT_MARGIN = 1200;

/** Decides what the rows are laid out from in this pass, and fills the viewport around it. */
export function arrange<Item>(recycler: Recycler<Item>, arrangement: Arrangement): Outcome {
  const { strip, viewport, reading, requests, items } = recycler;
  const { growth, reshaped, margins, patient } = arrangement;
  const wasEmpty = !strip.cells.length;
  const jumped = wasEmpty || !strip.touches(viewport);
  let afresh: Interval | undefined = jumped || reshaped ? viewport : undefined;
  let anchor = reading.anchor();

  if (growth !== undefined && !wasEmpty) {
    const rendered = renderedStretch(recycler);
    const followed = followItems(recycler, anchor, growth);
    afresh ??= followed.survived ? rendered : viewport;
    anchor = reading.atStart ? { index: 0, position: strip.hasFirst ? strip.start : 0 } : followed.anchor;
  }
  if (wasEmpty && items.count) {
    const { estimatedSize = 0 } = chooseBinder(recycler, 0);
    if (estimatedSize >= 1) strip.sizes.fallback = estimatedSize / strip.space.lanes;
  }
  // An empty list starts from its first item, unless an ancestor is already scrolled beyond that.
  if (jumped && items.count && !(wasEmpty && viewport.start <= 0))
    anchor = retainedAnchor(recycler) ?? strip.anchorAt(viewport.start, anchor);

  const wasPending = !!requests.pending;
  const edge = reading.takeEdge(growth);
  const requested = requests.anchor(anchor, recycler.awaitsItems);
  const commanded = wasPending && !!requested;
  if (!items.count) {
    strip.place([], { index: 0, position: 0 });
    return { complete: true, commanded };
  }

  const fillFrom = (from: Anchor, plan: Partial<FillPlan>): boolean => {
    strip.space.atStart = from.index === 0 && from.position >= viewport.start - 0.5;
    const mayScroll = arrangement.mayScroll || commanded;
    return fill(recycler, { ...NO_MARGINS, anchor: from, mayScroll, spare: 0, patient, ...plan });
  };
  const followsEnd = !requested && reading.followsEnd;
  const target = requested ?? edge ?? (followsEnd && wasEmpty && !viewport.port ? reading.endAnchor : undefined);
  // The buffer is skipped on a jump, since the next frame is likely to be another.
  let complete = target
    ? fillFrom(target, { afresh: afresh ?? viewport })
    : fillFrom(anchor, { afresh, spare: growth === undefined ? 0 : strip.cells.length, ...(!jumped && margins) });

  if (followsEnd && !(strip.hasLast && strip.end <= reading.endAnchor.position + 0.5)) {
    complete = fillFrom(reading.endAnchor, { afresh: viewport });
  }
  return { complete, commanded };
}

function renderedStretch<Item>({ strip, viewport }: Recycler<Item>): Interval {
  return {
    start: clamp(strip.start + 1, viewport.start - KEPT_MARGIN, viewport.start),
    end: clamp(strip.end - 1, viewport.end, viewport.end + KEPT_MARGIN),
  };
}

/** When the browser itself scrolls to a retained row, as it does to a caret, that row is exactly where to be. */
function retainedAnchor<Item>({ rows, strip, viewport }: Recycler<Item>): Anchor | undefined {
  const row = rows.outside(strip).find(({ start, size }) => start < viewport.end && start + size > viewport.start);
  return row && { index: row.index, position: row.start };
}

/** Puts a row that is outside the strip about where it belongs, and out of view. */
export function placeRetained<Item>({ strip, viewport, scrollbar }: Recycler<Item>, row: RenderedRow<Item>): void {
  if (row.index >= strip.first && row.index <= strip.last) return;
  const start = scrollbar.compress(strip.positionOf(row.index));
  row.start =
    row.index < strip.first
      ? Math.min(start, viewport.start - row.size)
      : Math.max(viewport.end, Math.min(start, viewport.extent - row.size));
}
