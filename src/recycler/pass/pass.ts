import type { IndexRange } from '../../contract/layout.js';
import { showsServerRows, type ListHost } from '../../contract/list-host.js';
import { emit } from '../emit.js';
import type { ExtensionSet } from '../plugins/extension-set.js';
import { readingAnchor, steadyAnchor } from '../policy/anchor.js';
import { distanceOf, type Cause } from '../policy/cause.js';
import { allowedCorrection, type Correction } from '../policy/correction.js';
import { isFull, planFill } from '../policy/fill.js';
import type { ItemChange } from '../policy/follow-items.js';
import { marginsFor, NO_MARGINS, type Margins } from '../policy/margins.js';
import { isAboutScrolling, needsPass, needsRest } from '../policy/schedule.js';
import { canWaitForRest } from '../policy/scrollbar.js';
import type { LatePress } from '../rows/late-press.js';
import type { RowSet } from '../rows/row-set.js';
import type { RowsInView } from '../rows/rows-in-view.js';
import type { ScrollActivity } from '../scroller/scroll-activity.js';
import type { ScrollRequests } from '../scroller/scroll-requests.js';
import type { StickyBox } from '../scroller/sticky-box.js';
import type { Viewport } from '../scroller/viewport.js';
import type { ListItems } from '../list-items.js';
import type { Scene } from '../policy/scene.js';
import type { ItemFollower } from './item-follower.js';
import type { Pacer } from './pacer.js';
import type { Placer } from './placer.js';
import type { ReadingPoint } from './reading-point.js';
import type { ReadingPosition } from './reading-position.js';
import type { Shape } from './shape.js';
import type { Takeover } from './takeover.js';
import type { ViewportReader } from './viewport-reader.js';

/** A new extent can bring or remove a scrollbar, which resizes every row and so changes the extent again. */
const MAX_ATTEMPTS = 3;

/** Views that render in a microtask get this many passes to do so, one for each level of nesting. */
const MAX_WAITS = 4;

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly scene: Scene;
  readonly viewport: Pick<Viewport, 'metrics' | 'neighbours' | 'staysFar'>;
  readonly items: Pick<ListItems<Item>, 'changed' | 'present'>;
  readonly reader: ViewportReader;
  readonly followItems: ItemFollower<Item>;
  readonly shape: Pick<Shape<Item>, 'guessSize'>;
  readonly placer: Placer<Item>;
  readonly takeover: Takeover<Item>;
  readonly reading: ReadingPosition;
  readonly point: Pick<ReadingPoint<Item>, 'note'>;
  readonly rows: Pick<RowSet<Item>, 'outside'>;
  readonly box: Pick<StickyBox, 'isHolding' | 'letGo' | 'noteScrolling'>;
  readonly latePress: Pick<LatePress, 'notePicture'>;
  readonly inView: Pick<RowsInView<Item>, 'update'>;
  readonly requests: Pick<ScrollRequests<Item>, 'pending' | 'advance' | 'seek' | 'stopHolding'>;
  readonly activity: Pick<ScrollActivity, 'busy' | 'restSoon'>;
  readonly pacer: Pick<Pacer, 'pace' | 'timePass' | 'skipPass'>;
  readonly extensions: Pick<ExtensionSet<Item>, 'call' | 'layoutOwner' | 'fail'>;
}

interface Work {
  readonly cause: Cause;
  readonly change?: ItemChange;
  readonly margins: Margins;
  readonly allowed: Correction;
  /** The content was moved, so the scroll position has to follow whatever the input. */
  readonly mustScroll: boolean;
}

/** Brings the rows in line with the items and the viewport. Every change to the screen goes through `run`. */
export class PassRunner<Item> {
  /** The visible indices that listeners were last told of. */
  range: IndexRange = { first: -1, last: -1 };
  #isRunning = false;
  /** The list has run during a scroll, and so may have left work for rest. */
  #awaitsRest = false;
  #waits = 0;
  #hasWarned = false;

  constructor(private readonly parts: Parts<Item>) {}

  run(cause: Cause): void {
    const { host, viewport, activity, box, extensions, placer, pacer, inView } = this.parts;
    // A binder or a listener asked from inside a pass. That pass has read the scroll position already.
    if (this.#isRunning) return cause.kind === 'scroll' ? undefined : host.requestUpdate();
    const [delay] = extensions.call('delaysPass');
    if (delay) return void delay.then(() => (cause.kind === 'update' ? host.requestUpdate() : this.run(cause)));
    if (isAboutScrolling(cause, this.#awaitsRest || placer.hasDrift) && viewport.staysFar()) return;
    this.#isRunning = true;
    let margins: Margins | undefined;
    try {
      margins = this.#findWork(cause);
      if (margins) pacer.timePass(cause, () => this.#runSteps(cause, margins!));
      else pacer.skipPass(cause);
    } catch (error) {
      // The app's other code is guarded where it is called, but a layout is called from too many places for that.
      if (!extensions.layoutOwner) throw error;
      extensions.fail(extensions.layoutOwner, 'the layout', error);
      placer.clear();
    } finally {
      this.#isRunning = false;
    }
    this.#awaitsRest = cause.kind !== 'rest' && (this.#awaitsRest || activity.busy);
    box.noteScrolling(activity.busy);
    if (margins || cause.kind === 'scroll') this.#announce();
    inView.update();
    if (cause.kind === 'rest') extensions.call('rested');
  }

  /** 1. Reads the scroll position, and gives the margins to fill. Most scrolled frames have no work, and end here. */
  #findWork(cause: Cause): Margins | undefined {
    const { scene, items, reader, box, placer, pacer } = this.parts;
    const travel = cause.kind === 'scroll' ? reader.readScroll() : distanceOf(cause);
    const margins = marginsFor(cause, scene, travel, pacer.pace);
    const mustPlace = reader.mustPlace || items.changed || box.isHolding;
    return needsPass(cause, scene, { margins, mustPlace, hasDrift: placer.hasDrift }) ? margins : undefined;
  }

  /** Returns false if the list is hidden. All changes are then kept for a later pass. */
  #runSteps(cause: Cause, margins: Margins): boolean {
    const { host, scene, items, reader, followItems, shape, placer, takeover } = this.parts;
    const { reading, requests, activity, extensions, box, latePress } = this.parts;
    const distance = distanceOf(cause);

    // 2. Read the items and the rest of the viewport.
    if (cause.kind === 'rest') reading.settle();
    const newItems = items.changed ? items.present() : undefined;
    const takesOver = !!newItems && takeover.begin(newItems);
    if (newItems) placer.guessExtent(newItems.length);
    if (cause.kind !== 'scroll' || takesOver) reader.readViewport();
    if (scene.viewport.isHidden) return false;
    // An extension that measures the rows, as for an animation, must find them in their places.
    if (box.isHolding && newItems) box.letGo();
    const itemsChanged = !!newItems;
    const pass = { itemsChanged, reachedScrollTarget: false };
    extensions.call('beforePass', pass);

    // 3. Follow what changed. After a move or a resize, the first visible row is the one that stays in place.
    if (distance) {
      placer.moveContent(distance);
      reading.noteEnds();
    }
    if (distance || reader.reshaped) {
      requests.stopHolding();
      reading.settle();
    }
    const followed = newItems && followItems(newItems);
    shape.guessSize();
    // Rows that replace the server's are placed for the new items already, and only the scrollbar has to follow.
    const tookOver = takeover.finish();
    const change = tookOver ? undefined : followed;

    // 4. Decide, bind, measure and write. Rows from the server are the page's to lay out.
    const allowed = allowedCorrection(cause, scene, itemsChanged);
    const work = { cause, change, margins, allowed, mustScroll: !!distance || tookOver };
    pass.reachedScrollTarget = !showsServerRows(host) && this.#placeRows(work);

    // 5. Finish.
    latePress.notePicture();
    if (needsRest(cause, scene, itemsChanged)) activity.restSoon();
    extensions.call('afterPass', pass);
    this.#warnIfUnbounded();
    return true;
  }

  /** Places the rows, and again if that changed the viewport. Returns whether a scroll request reached its target. */
  #placeRows({ cause, change, margins, allowed, mustScroll }: Work): boolean {
    const { host, scene, reader, placer, reading, rows, requests, activity } = this.parts;
    const { viewport, strip } = scene;
    const waitForAsyncViews = this.#waits < MAX_WAITS;
    let reachedTarget = false;

    for (let attempt = 1; ; attempt++, change = undefined) {
      const { extent } = viewport;
      const { reshaped, positionLost } = reader;
      reader.clearChanges();

      // Decide what the rows are laid out from.
      const steady = steadyAnchor(scene, change?.anchor ?? readingAnchor(scene, reshaped), rows.outside(strip));
      const wasPending = !!requests.pending;
      // An idle pass only adds rows around those that are in place.
      const requested = cause.kind === 'idle' ? undefined : requests.advance(steady);
      reachedTarget ||= wasPending && !!requested;
      mustScroll ||= positionLost || reachedTarget;
      const correction = mustScroll ? 'full' : allowed;
      const plan = planFill(scene, { steady, requested, change, reshaped, margins });

      // Bind and measure them.
      const isShared = !mustScroll && this.parts.viewport.neighbours.areInView;
      const mayScroll = correction === 'full' && !isShared;
      const isComplete = placer.fill(plan, {
        mayScroll,
        waitForAsyncViews,
        isSteady: plan.anchor === steady,
        reshaped,
      });

      // Write the scrollbar and the positions. An edit out of sight leaves the scrollbar, so it costs no layout.
      const isLast = attempt === MAX_ATTEMPTS;
      const canWait = !!change && !mustScroll && canWaitForRest(scene);
      if (canWait) activity.restSoon();
      placer.reconcile(canWait ? 'none' : correction, isLast ? extent : 0, isShared);
      placer.write();
      reading.notePlacement();

      if (isComplete && !isLast && viewport.extent !== extent) {
        reader.readViewport();
        if (!viewport.isHidden && (reader.mustPlace || !isFull(scene, NO_MARGINS))) continue;
      }
      this.#waits = isComplete ? 0 : this.#waits + 1;
      if (!isComplete) host.requestUpdate();
      else if (cause.kind !== 'idle') requests.seek();
      return reachedTarget;
    }
  }

  /** Tells extensions and listeners what is in view. */
  #announce(): void {
    const { host, scene, reader, point, extensions } = this.parts;
    if (scene.viewport.isHidden) return;
    point.note(reader.travelled);
    const { first, last } = scene.strip.rangeWithin(scene.viewport);
    const changed = first !== this.range.first || last !== this.range.last;
    if (changed) this.range = { first, last };
    extensions.call('scrolled');
    if (changed) emit(host, 'range-change', this.range);
  }

  #warnIfUnbounded(): void {
    const { host, scene, viewport } = this.parts;
    if (this.#hasWarned || !viewport.metrics.unbounded || scene.strip.hasLast) return;
    this.#hasWarned = true;
    const fix = 'Give it a height or a max-height in CSS, or set scroller="ancestor" to scroll with the page.';
    console.warn(`binder-list: the list has no height, so only its first rows are rendered. ${fix}`, host);
  }
}
