import { allowsMotion } from '../../contract/allows-motion.js';
import { expect, expectOneOf } from '../../contract/expect.js';
import type { ListRow } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import type { ScrollOptions } from '../../contract/scroll-options.js';
import { wheelsAlong } from '../../contract/wheels-along.js';
import type { Anchor } from '../../geometry/strip.js';
import type { ListItems } from '../list-items.js';
import type { ExtensionSet } from '../plugins/extension-set.js';
import type { Run } from '../policy/cause.js';
import { savedPlaceIn, type SavedPlace } from '../policy/saved-place.js';
import type { Scene } from '../policy/scene.js';
import {
  destinationOf,
  distanceTo,
  indexOfTarget,
  nearestAlignment,
  type Alignment,
  type Insets,
  type ScrollTarget,
} from '../policy/scroll-target.js';
import { glide } from './glide.js';
import type { ScrollActivity } from './scroll-activity.js';
import type { Viewport } from './viewport.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly scene: Scene;
  readonly viewport: Pick<Viewport, 'readScrollPadding' | 'horizontal'>;
  readonly items: Pick<ListItems<Item>, 'shown' | 'expectsMore' | 'isStalled'>;
  readonly rows: { at(index: number): ListRow<Item> | undefined };
  readonly activity: Pick<ScrollActivity, 'awaitsRest' | 'coast' | 'restSoon'>;
  readonly extensions: Pick<ExtensionSet<Item>, 'call'>;
  readonly run: Run;
  render(index: number): ListRow<Item>;
}

interface Request {
  target: ScrollTarget;
  align: Alignment | 'nearest';
  smooth: boolean;
  /** It is `waiting` for any items, and `seeking` while loads may still bring its own, or the rows around that. */
  stage: 'waiting' | 'seeking' | 'moving' | 'arrived';
  /** The nearest that a restoration can get for now. */
  place?: SavedPlace;
  resolve(arrived: boolean): void;
}

const OPTIONS = ['align', 'behavior'];

/**
 * The one scroll that the app asked for last. It waits for items and a layout, and after arriving it still holds its
 * item in place against rows that grow late, until the user or the items move on.
 */
export class ScrollRequests<Item> {
  #request?: Request;

  constructor(private readonly parts: Parts<Item>) {}

  /** The target that has not been reached yet. */
  get pending(): ScrollTarget | undefined {
    return this.#request?.stage === 'arrived' ? undefined : this.#request?.target;
  }

  scrollTo(target: ScrollTarget, options?: ScrollOptions): Promise<boolean> {
    expect(options == null || typeof options === 'object', 'the scroll options', 'an object', options);
    for (const [name, value] of Object.entries(options ?? {}))
      expect(value === undefined || OPTIONS.includes(name), "a scroll option's name", OPTIONS.join(' or '), name);
    const align = expectOneOf(['start', 'center', 'end', 'nearest'], 'align', options?.align ?? 'start');
    const behavior = expectOneOf(['auto', 'instant', 'smooth'], 'behavior', options?.behavior ?? 'auto');
    const smooth = behavior === 'smooth' && allowsMotion(this.parts.host);
    this.#end(false);
    this.parts.host.requestUpdate();
    return new Promise((resolve) => (this.#request = { target, align, smooth, stage: 'waiting', resolve }));
  }

  /** Ends the request for `target`, if that has not begun. */
  cancel(target: ScrollTarget): void {
    if (this.pending === target) this.#end(false);
  }

  /** The user took over. A request that has not begun is newer than what the user did, so it stands. */
  interrupt(): void {
    if (this.#request?.stage !== 'waiting') this.#end(false);
  }

  /** Stops holding an item that was reached. A scroll that is under way goes on. */
  stopHolding(): void {
    if (!this.pending) this.#end(false);
  }

  /**
   * Typing elsewhere on the page, as in a search field, does not stop a scroll that is under way. One that waits for
   * loads also outlasts a press elsewhere, and the sideways swipe by which the user has gone back.
   */
  noteInput(event: Event): void {
    const { host, viewport } = this.parts;
    const isForList = event.type === 'wheel' ? wheelsAlong(event, viewport) : event.composedPath().includes(host);
    if (!isForList && (event.type === 'keydown' || this.#request?.stage === 'seeking')) this.stopHolding();
    else this.interrupt();
  }

  /** A placeholder, which has no key, is held until its item has loaded and is in place too. */
  noteNewItems(): void {
    if (this.#request?.target.key !== undefined) this.stopHolding();
  }

  /** Takes the request a stage on. Returns where it wants the rows in this pass, if anywhere but at `steady`. */
  advance(steady: Anchor): Anchor | undefined {
    const request = this.#request;
    const { scene, items, render } = this.parts;
    if (!request) return undefined;
    if (this.#mustWait(request))
      return items.isStalled && !items.shown.source.ready ? this.#giveUp(request) : undefined;
    const { target, stage } = request;
    const isUnderWay = stage === 'moving' || stage === 'arrived';
    const index = indexOfTarget(items.shown, target, isUnderWay);
    // A saved state has no index until it is settled, and a key that is missing may still be loading.
    if (index < 0) {
      if (isUnderWay || !items.shown.count) return this.#end(false);
      request.stage = 'seeking';
      request.place = target.state && savedPlaceIn(items.shown, target.state);
      return request.place && this.#destination(request, request.place);
    }
    request.target = { ...target, index, key: items.shown.keyAt(index) };

    if (request.align === 'nearest') {
      const align = nearestAlignment(scene, render(index), steady, this.#insetsAt(index));
      if (!align) return this.#end(true, request);
      request.align = align;
    }
    if (!isUnderWay) {
      request.stage = 'moving';
      // A flick that still coasts would take a chat away from the message that was just sent.
      if (scene.anchoredAtEnd && index === scene.items.count - 1) this.parts.activity.coast.overrule();
      request.smooth &&= scene.strip.cells.length > 0;
      if (request.smooth) this.#glide(request);
    }
    if (request.smooth) return undefined;
    request.stage = 'arrived';
    // Callers go on in a later microtask, by when this pass is over.
    request.resolve(true);
    return this.#destination(request);
  }

  /** Once the rows are in place, asks the extensions for what a request still lacks. It ends if none of them loads. */
  seek(): void {
    const request = this.#request;
    if (request?.stage !== 'seeking') return;
    const { scene, items, rows, extensions } = this.parts;
    const { place, target } = request;
    const index = place && place.match !== 'none' ? place.index : -1;
    const start = rows.at(index)?.start ?? Infinity;
    const isPlaced = place?.match === 'item' && Math.abs(start - scene.viewport.start - place.offset) <= 1;
    const answers = extensions.call('seek', { state: target.state, index, isPlaced });
    if (request !== this.#request || answers.includes('loading') || items.shown.source.ready) return;
    if (!place) return this.#end(false);
    request.target = { ...place, key: items.shown.keyAt(place.index) };
    request.stage = 'arrived';
    request.resolve(isPlaced || !answers.includes('failed'));
  }

  #end(arrived: boolean, request = this.#request): undefined {
    request?.resolve(arrived);
    this.#request = undefined;
  }

  /** Answers the caller. A saved position is still restored if a retry brings the items. */
  #giveUp(request: Request): undefined {
    if (request.target.state) request.resolve(false);
    else this.#end(false);
  }

  #mustWait({ stage, target }: Request): boolean {
    const { shown, expectsMore } = this.parts.items;
    return stage === 'waiting' && !!(shown.source.ready || (!shown.count && (expectsMore || target.state)));
  }

  #destination(request: Request, target: ScrollTarget = request.target): Anchor {
    return destinationOf(this.parts.scene, target, request.align as Alignment, (index) => this.#insetsAt(index));
  }

  #insetsAt(index: number): Insets {
    const { viewport, extensions } = this.parts;
    const { start, end } = viewport.readScrollPadding();
    return {
      start: Math.max(start, ...extensions.call('inset', index)),
      end: Math.max(end, ...extensions.call('endInset')),
    };
  }

  #glide(request: Request): void {
    const { scene, rows } = this.parts;
    glide(this.parts, {
      isCurrent: () => this.#request === request,
      distance: () => distanceTo(scene, this.#destination(request), rows.at(request.target.index!)?.size),
      end: () => (request.smooth = false),
    });
  }
}
