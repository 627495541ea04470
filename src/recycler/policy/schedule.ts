import type { Cause } from './cause.js';
import { allowedCorrection } from './correction.js';
import { isFull } from './fill.js';
import type { Margins } from './margins.js';
import type { Scene } from './scene.js';
import { isNearEdge } from './scrollbar.js';

interface Backlog {
  readonly margins: Margins;
  /** The items or the viewport changed, so the rows must be placed again even if they fill the margins. */
  readonly mustPlace: boolean;
  /** The rows were placed since the scrollbar was last fully reconciled. */
  readonly hasDrift: boolean;
}

/** Whether there is any work to do. Most scrolled frames have none. */
export function needsPass(cause: Cause, scene: Scene, { margins, mustPlace, hasDrift }: Backlog): boolean {
  switch (cause.kind) {
    case 'scroll':
      if (scene.viewport.isHidden) return false;
      return mustPlace || (hasDrift && allowedCorrection(cause, scene, false) === 'full') || !isFull(scene, margins);
    case 'scroll-start':
      return !isFull(scene, margins);
    case 'scroll-end':
      return hasDrift && isNearEdge(scene) && scene.motion.input !== 'touch';
    default:
      return true;
  }
}

/** An end that is followed as it grows moves the list as a scroll does, and is likewise reconciled at rest. */
export function needsRest({ kind }: Cause, { anchoredAtEnd, reading }: Scene, itemsChanged: boolean): boolean {
  const mayHaveGrown = itemsChanged || !['update', 'flush', 'move', 'rest'].includes(kind);
  return anchoredAtEnd && reading.atEnd && mayHaveGrown;
}
