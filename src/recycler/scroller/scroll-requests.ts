import { allowsMotion } from '../../contract/allows-motion.js';
import { clamp } from '../../contract/clamp.js';
import { expect, expectOneOf } from '../../contract/expect.js';
import type { ListRow } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import type { ScrollOptions } from '../../contract/scroll-options.js';
import type { Anchor } from '../../geometry/strip.js';
import type { ListItems } from '../list-items.js';
import type { ExtensionSet } from '../plugins/extension-set.js';
import type { Run } from '../policy/cause.js';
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
import type { ScrollActivity } from './scroll-activity.js';
import type { Viewport } from './viewport.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly scene: Scene;
  readonly viewport: Pick<Viewport, 'readScrollPadding'>;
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
  stage: 'waiting' | 'moving' | 'arrived';
  resolve(arrived: boolean): void;
}

const OPTIONS = ['align', 'behavior'];

/** A smooth scroll takes from the first of these to the second, in ms, depending on the distance. */
const MIN_DURATION = 200;
const MAX_DURATION = 600;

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

  /** Typing elsewhere on the page, as in a search field, does not stop a scroll that is under way. */
  noteInput(event: Event): void {
    if (event.type === 'keydown' && !event.composedPath().includes(this.parts.host)) this.stopHolding();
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
    const index = indexOfTarget(items.shown, request.target, request.stage !== 'waiting');
    if (index < 0) return this.#end(false);
    request.target = { ...request.target, index, key: items.shown.keyAt(index) };

    if (request.align === 'nearest') {
      const align = nearestAlignment(scene, render(index), steady, this.#insetsAt(index));
      if (!align) return this.#end(true, request);
      request.align = align;
    }
    if (request.stage === 'waiting') {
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

  #end(arrived: boolean, request = this.#request): undefined {
    request?.resolve(arrived);
    this.#request = undefined;
  }

  /** Answers the caller. A saved position is still restored if a retry brings the items. */
  #giveUp(request: Request): undefined {
    if (request.target.waitsWhileEmpty) request.resolve(false);
    else this.#end(false);
  }

  #mustWait({ stage, target }: Request): boolean {
    const { shown, expectsMore } = this.parts.items;
    return stage === 'waiting' && !!(shown.source.ready || (!shown.count && (expectsMore || target.waitsWhileEmpty)));
  }

  #destination({ target, align }: Request): Anchor {
    return destinationOf(this.parts.scene, target, align as Alignment, (index) => this.#insetsAt(index));
  }

  #insetsAt(index: number): Insets {
    const { viewport, extensions } = this.parts;
    const { start, end } = viewport.readScrollPadding();
    return {
      start: Math.max(start, ...extensions.call('inset', index)),
      end: Math.max(end, ...extensions.call('endInset')),
    };
  }

  /** Covers a share of the remaining distance in each frame, since that distance is an estimate until the end. */
  #glide(request: Request): void {
    const { host, scene, rows, activity, run } = this.parts;
    const view = host.ownerDocument.defaultView!;
    let began: number | undefined;
    let duration: number | undefined;
    let covered = 0;
    const step = (now: number): void => {
      if (this.#request !== request) return;
      const canMove = !scene.viewport.isHidden && scene.strip.cells.length > 0;
      const distance = canMove
        ? distanceTo(scene, this.#destination(request), rows.at(request.target.index!)?.size)
        : 0;
      duration ??= clamp(Math.abs(distance) / 2, MIN_DURATION, MAX_DURATION);
      const time = (now - (began ??= now - 16)) / duration;
      request.smooth = canMove && time < 1;
      if (!request.smooth) return run({ kind: 'update' });
      const eased = (1 - Math.cos(Math.PI * time)) / 2;
      view.requestAnimationFrame(step);
      // The tap that asked for this scroll would otherwise come to rest half way, and snap a list of pages back.
      if (activity.awaitsRest) activity.restSoon();
      run({ kind: 'move', distance: Math.round((distance * (eased - covered)) / (1 - covered)) });
      covered = eased;
    };
    view.requestAnimationFrame(step);
  }
}
