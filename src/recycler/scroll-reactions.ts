import { isFull, marginsFor, READY_MARGINS } from './fill.js';
import { freedomInMotion } from './freedom.js';
import type { Recycler } from './recycler.js';
import type { ActivityListener } from './scroller/scroll-activity.js';

/** What a list does when it is scrolled. */
export function scrollReactions<Item>(recycler: Recycler<Item>): ActivityListener {
  return {
    /** Most frames need no pass, and end having read one number and written nothing. */
    scrolled(): void {
      const movement = recycler.viewport.track();
      if (!movement) return;
      if (movement.scrolled) recycler.activity.noteScrollEvent();
      const margins = marginsFor(movement.scrolled);
      const mustPlace = recycler.look(movement);
      if (recycler.itemsChanged) return recycler.pass({ looked: true, margins });
      const freedom = freedomInMotion(recycler);
      const mustReconcile = freedom === 'all' && recycler.scrollbar.owed;
      if (mustPlace || mustReconcile || !isFull(recycler, margins)) {
        recycler.pass({ looked: true, margins, freedom });
      } else recycler.announce();
    },

    paused(): void {
      const { scrollbar, activity } = recycler;
      if (scrollbar.owed && scrollbar.nearEdge && activity.input !== 'touch') recycler.pass({ freedom: 'all' });
    },

    rested(): void {
      recycler.reading.settle();
      recycler.pass();
      recycler.extensions.call('rested');
    },

    interrupted(event): void {
      const { requests, host } = recycler;
      if (event.type === 'keydown' && !event.composedPath().includes(host)) return requests.letGo();
      requests.interrupt();
      // The compositor starts to scroll before any scroll event, and would show a blank where the rows end.
      const startsScroll = !recycler.activity.moving && (event.type === 'wheel' || event.type === 'touchstart');
      if (startsScroll && !isFull(recycler, READY_MARGINS)) {
        recycler.pass({ margins: READY_MARGINS, freedom: 'none' });
      }
    },
  };
}
