import { hasOverrun, isBlockedAtStart } from '../policy/reading.js';
import type { Scene } from '../policy/scene.js';
import type { ResizeSubscription } from '../scroller/resize-subscription.js';
import type { ScrollActivity } from '../scroller/scroll-activity.js';
import type { ScrollRequests } from '../scroller/scroll-requests.js';
import type { Movement, Viewport } from '../scroller/viewport.js';
import type { Placer } from './placer.js';
import type { ReadingPosition } from './reading-position.js';
import type { Shape } from './shape.js';

interface Parts {
  readonly scene: Scene;
  readonly viewport: Pick<Viewport, 'readScroll' | 'readAll' | 'scroller' | 'watched'>;
  readonly shape: Pick<Shape<unknown>, 'followViewport'>;
  readonly placer: Pick<Placer<unknown>, 'followViewport'>;
  readonly reading: Pick<ReadingPosition, 'noteScroll'>;
  readonly rows: { forgetSizes(): void };
  readonly requests: Pick<ScrollRequests<unknown>, 'interrupt'>;
  readonly activity: Pick<ScrollActivity, 'watch' | 'coast' | 'noteMovement' | 'noteScrollEvent'>;
  readonly resizes: Pick<ResizeSubscription, 'watchSurroundings'>;
}

/** The first step of a pass: reads the viewport, and tells the other parts how it moved. */
export class ViewportReader {
  /** The rows must be placed again, even if they still fill the viewport. The next two are among the reasons. */
  mustPlace = false;
  /** The lanes or the viewport changed size, and with them every row. */
  reshaped = false;
  /** The scroll position has to be written back: the browser forgot it, or an overruled scroll has moved it. */
  positionLost = false;
  /** The sum of all scrolling, without the list's own corrections. */
  travelled = 0;

  constructor(private readonly parts: Parts) {}

  /** The rows are about to be placed for all that was read so far. */
  clearChanges(): void {
    this.mustPlace = this.reshaped = this.positionLost = false;
  }

  /** Reads no more than a scroll can have changed. Returns how far the list has scrolled. */
  readScroll(): number {
    const movement = this.parts.viewport.readScroll();
    if (!movement) return 0;
    if (movement.scrolled) this.parts.activity.noteScrollEvent(movement.scrolled);
    this.#follow(movement);
    return movement.scrolled;
  }

  /** Reads the viewport's size and surroundings as well as its position. */
  readViewport(): void {
    const { viewport, resizes, activity } = this.parts;
    const movement = viewport.readAll();
    if (!movement) return;
    this.#follow(movement);
    resizes.watchSurroundings(viewport.watched);
    activity.watch(viewport.scroller);
  }

  #follow(movement: Movement): void {
    const { scene, shape, placer, reading, rows, requests, activity } = this.parts;
    let scrolled = scene.strip.cells.length && Math.abs(movement.scrolled) >= 0.1 ? movement.scrolled : 0;
    if (scrolled) activity.noteMovement(scrolled);
    if (scrolled && activity.coast.isOverruled) {
      movement = { ...movement, slipped: movement.slipped + scrolled, positionLost: true };
      scrolled = 0;
    }
    this.travelled += scrolled;
    let displaced = placer.followViewport({ ...movement, scrolled });
    if (scrolled) {
      requests.interrupt();
      reading.noteScroll(scrolled);
      displaced ||= !!scene.reading.edge || isBlockedAtStart(scene) || hasOverrun(scene);
    }
    if (shape.followViewport() || movement.resized) {
      this.reshaped = true;
      rows.forgetSizes();
    }
    this.positionLost ||= !!movement.positionLost;
    this.mustPlace ||= displaced || this.reshaped || this.positionLost;
  }
}
