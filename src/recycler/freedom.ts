import type { Recycler } from './recycler.js';
import type { Freedom } from './scrollbar.js';

/*
 * What may be done to the scrollbar under the input that is moving it. Drift toward the end can be put right through
 * the length alone. Only drift toward the start takes a write to the position, which cuts short any scroll in flight.
 */

/** For a pass that the app caused, whose rows may need more room than there is. */
export function freedomForChange<Item>({ activity, viewport, reading }: Recycler<Item>): Freedom {
  const { input } = activity;
  // Firefox starts a wheel scroll before it sends the event, so a write for each streamed word would swallow the turn.
  const streams = reading.followsEnd && !activity.resting;
  // A wheel or a key that pushes against the start scrolls nothing, so there would be no later chance.
  const atStart = viewport.start <= 0.5;
  if (input === 'thumb') return 'none';
  // Rows that did not fill the viewport have left a finger no room to drift in.
  if (input === 'touch') return atStart && viewport.extent < viewport.size ? 'all' : 'length';
  return atStart || !(input || streams) ? 'all' : 'length';
}

/** For a pass that scrolling or a resize caused. While the list moves, drift is left alone unless an end is near. */
export function freedomInMotion<Item>(recycler: Recycler<Item>): Freedom {
  const { activity, scrollbar, reading } = recycler;
  const { input, moving } = activity;
  if (!input && !moving) return freedomForChange(recycler);
  if (input === 'thumb' || input === 'glide' || !scrollbar.nearEdge) return 'none';
  const mustWrite = !input || (input === 'touch' ? reading.blocked : moving && scrollbar.nearStart);
  return mustWrite ? 'all' : 'length';
}
