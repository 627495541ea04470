import { intervalOf, marginsFor, READY_MARGINS } from './fill.js';
import type { Recycler } from './recycler.js';
import type { ActivityListener } from './scroll-activity.js';
import type { Freedom } from './scrollbar.js';

/** What a list does when it is scrolled. */
export function scrollReactions<Item>(recycler: Recycler<Item>): ActivityListener {
  return {
    /** Most frames end at the test in the middle, having read one number and written nothing. */
    scrolled(): void {
      const movement = recycler.viewport.track();
      if (!movement) return;
      if (movement.scrolled) recycler.activity.noteMovement();
      const margins = marginsFor(movement.scrolled);
      const mustPlace = recycler.look(movement);
      if (recycler.itemsChanged) return recycler.pass({ looked: true, margins });
      if (!mustPlace && recycler.strip.covers(intervalOf(recycler, margins, 'needed'))) return recycler.announce();
      recycler.pass({ looked: true, margins, freedom: freedomInMotion(recycler) });
    },

    paused(): void {
      if (recycler.scrollbar.owed && recycler.scrollbar.nearEdge && recycler.activity.input === 'steps')
        recycler.pass();
    },

    rested(): void {
      recycler.reading.settle();
      recycler.pass();
      recycler.extensions.call('rested');
    },

    interrupted(event): void {
      const { requests, strip, host } = recycler;
      if (event.type === 'keydown' && !event.composedPath().includes(host)) return requests.letGo();
      requests.interrupt();
      // The compositor starts to scroll before any scroll event, and would show a blank where the rows end.
      const startsScroll = !recycler.activity.moving && (event.type === 'wheel' || event.type === 'touchstart');
      if (startsScroll && !strip.covers(intervalOf(recycler, READY_MARGINS, 'needed'))) {
        recycler.pass({ margins: READY_MARGINS, freedom: 'none' });
      }
    },
  };
}

/** While the user scrolls, the scrollbar is left alone unless an end is near, and then as far as the input allows. */
export function freedomInMotion<Item>({ activity, scrollbar, reading }: Recycler<Item>): Freedom {
  const { input } = activity;
  if (!activity.moving && input === 'steps') return 'all';
  if (!scrollbar.nearEdge) return 'none';
  if (input === 'touch') return reading.blocked ? 'all' : 'length';
  return input === 'steps' ? 'all' : 'none';
}
