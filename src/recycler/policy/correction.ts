import type { Cause } from './cause.js';
import { followsEnd, isBlockedAtStart } from './reading.js';
import type { Scene } from './scene.js';
import { isNearEdge, isNearEnd, isNearStart } from './scrollbar.js';

/**
 * What may be changed to bring the scrollbar in line with the rows. Drift toward the end can be corrected through the
 * `extent` alone. Drift toward the start takes a `full` correction, whose write to the position cuts a scroll short.
 */
export type Correction = 'full' | 'extent' | 'none';

const isAtStart = ({ viewport }: Scene): boolean => viewport.start <= 0.5;

/** The correction that the input in progress tolerates. */
export function allowedCorrection({ kind }: Cause, scene: Scene, itemsChanged: boolean): Correction {
  if (kind === 'scroll-start' || kind === 'resize-in-ancestor') return 'none';
  if (kind === 'scroll-end') return 'full';
  if (kind === 'idle' && !itemsChanged) return correctionInIdleTime(scene);
  const { input, moving } = scene.motion;
  const canLeaveDrift = kind === 'resize' || (kind === 'scroll' && !itemsChanged);
  return canLeaveDrift && (input || moving) ? correctionInMotion(scene) : correctionForChange(scene);
}

/** A change may need more room than the scroller has, so as much is corrected as the input can bear. */
function correctionForChange(scene: Scene): Correction {
  const { viewport, motion } = scene;
  const { input } = motion;
  const atStart = isAtStart(scene);
  if (input === 'thumb') return 'none';
  // Rows that did not fill the viewport have left a finger no room to drift in.
  if (input === 'touch') return atStart && viewport.extent < viewport.size ? 'full' : 'extent';
  // A wheel or a key that pushes against the start scrolls nothing, so there would be no later chance to correct.
  if (atStart) return 'full';
  // Firefox starts a wheel scroll before it sends the event, so a write for each streamed word would swallow the turn.
  const isStreaming = followsEnd(scene) && motion.awaitsRest;
  return input || isStreaming ? 'extent' : 'full';
}

/**
 * Rows that were prepared out of sight are no reason to move the scrollbar while the user is reading. At the very start
 * there is no drift, and a new extent would only make an End key that is on its way fall short.
 */
function correctionInIdleTime(scene: Scene): Correction {
  return isAtStart(scene) && !isNearEnd(scene) ? 'none' : correctionInMotion(scene);
}

/** While the list moves, drift is left alone unless an end is near. */
function correctionInMotion(scene: Scene): Correction {
  const { input, moving } = scene.motion;
  if (input === 'thumb' || input === 'glide' || !isNearEdge(scene)) return 'none';
  const mustWrite = !input || (input === 'touch' ? isBlockedAtStart(scene) : moving && isNearStart(scene));
  return mustWrite ? 'full' : 'extent';
}
