import type { Cause } from './cause.js';
import { allowedCorrection } from './correction.js';
import { countEmptyRows, isFull } from './fill.js';
import { idleMargins, type Margins } from './margins.js';
import type { Scene } from './scene.js';
import { isNearEdge } from './scrollbar.js';

/** Rows without a size never fill a margin, so idle time gives up once the strip has this many. */
const MAX_IDLE_EMPTY_ROWS = 100;

interface Backlog {
  readonly margins: Margins;
  /** The items or the viewport changed, so the rows must be placed again even if they fill the margins. */
  readonly mustPlace: boolean;
  /** The rows were placed since the scrollbar was last fully reconciled. */
  readonly hasDrift: boolean;
}

/** Whether the pass would only follow a scroll, which a list that is far out of view can ignore. */
export function isAboutScrolling({ kind }: Cause, hasWorkAtRest: boolean): boolean {
  return kind === 'scroll' || kind === 'scroll-start' || (kind === 'rest' && !hasWorkAtRest);
}

/** Whether there is any work to do. Most scrolled frames have none. */
export function needsPass(cause: Cause, scene: Scene, { margins, mustPlace, hasDrift }: Backlog): boolean {
  switch (cause.kind) {
    case 'scroll':
      if (scene.viewport.isHidden) return false;
      return mustPlace || (hasDrift && allowedCorrection(cause, scene, false) === 'full') || !isFull(scene, margins);
    case 'scroll-start':
      return scene.motion.input === 'thumb' || !isFull(scene, margins);
    case 'scroll-end':
      return hasDrift && isNearEdge(scene) && scene.motion.input !== 'touch';
    case 'idle':
      return needsIdleTime(scene);
    default:
      return true;
  }
}

/** Whether a list that is on screen has rows left to prepare. */
export function needsIdleTime(scene: Scene): boolean {
  const { viewport, strip } = scene;
  const isOnScreen = viewport.hasLayout && !viewport.isHidden && viewport.end > 0 && viewport.start < viewport.extent;
  const isShort = isOnScreen && strip.cells.length > 0 && !isFull(scene, idleMargins(scene));
  return isShort && countEmptyRows(scene) < MAX_IDLE_EMPTY_ROWS;
}

/** An end that is followed as it grows moves the list as a scroll does, and is likewise reconciled at rest. */
export function needsRest({ kind }: Cause, { anchoredAtEnd, reading }: Scene, itemsChanged: boolean): boolean {
  const mayHaveGrown = itemsChanged || !['update', 'flush', 'move', 'rest', 'idle'].includes(kind);
  return anchoredAtEnd && reading.atEnd && mayHaveGrown;
}
