import type { ListContext } from '../../contract/list-context.js';
import { liveRegionFor } from '../accessibility/announce.js';
import { isHidden } from '../common/is-hidden.js';
import { swallowNextClick } from '../common/swallow-next-click.js';
import { scaleOf, toTravel, type Travel } from './axes.js';

interface PressListener {
  moved(): void;
  /** A claimed press ends in `released` or `cancelled`. Neither is called for a press that was never claimed. */
  released(event: PointerEvent): void;
  cancelled(): void;
  /** A second finger cancels the press even after it was claimed. Before that, it always does. */
  readonly yieldsToPinch?: boolean;
}

/**
 * Call once for a list with gestures. Chromium and Safari let a script stop a touch from scrolling only if a
 * non-passive `touchmove` listener was there before the touch began.
 */
export function prepareForGestures<Item>({ host, signal }: ListContext<Item>): void {
  host.addEventListener('touchmove', () => undefined, { signal, passive: false });
  for (const type of ['focusin', 'pointerdown']) host.addEventListener(type, () => liveRegionFor(host), { signal });
}

/**
 * Follows one pointer from its `pointerdown`, for a gesture that may claim the press. Only one gesture can claim a
 * press.
 */
export class Press<Item> {
  claimed = false;
  /** The pointer's latest event. */
  latest: PointerEvent;
  readonly #list: ListContext<Item>;
  readonly #listener: PressListener;
  readonly #controller = new AbortController();
  readonly #scale: number;

  constructor(
    list: ListContext<Item>,
    readonly down: PointerEvent,
    listener: PressListener,
  ) {
    this.latest = down;
    this.#list = list;
    this.#listener = listener;
    this.#scale = scaleOf(list.host);
    const document = list.host.ownerDocument;
    const options = { signal: this.#controller.signal, capture: true, passive: false };
    const preventBrowserAction = (event: Event): void => {
      if (event.cancelable && (this.claimed || down.pointerType === 'mouse')) event.preventDefault();
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      document.addEventListener(type, (event) => this.#follow(event), options);
    }
    document.addEventListener('pointerdown', (event) => this.#onOtherPress(event), options);
    document.addEventListener('pointerover', (event) => this.#onPointerOver(event), options);
    for (const type of ['selectstart', 'dragstart']) {
      document.addEventListener(type, preventBrowserAction, options);
    }
    // The page gets no `pointerup` once a context menu has opened, so either the menu or the press must be cancelled.
    document.addEventListener(
      'contextmenu',
      (event) => (this.claimed ? event.preventDefault() : this.cancel()),
      options,
    );
    // Touch events go to the element where the touch began, even after a rebind has removed it from the document.
    down.composedPath()[0].addEventListener('touchmove', preventBrowserAction, options);
    document.addEventListener('keydown', (event) => this.#onKeyDown(event), options);
    document.defaultView!.addEventListener('blur', () => this.cancel(), { signal: options.signal });
    list.signal.addEventListener('abort', () => this.cancel(), options);
  }

  /** How far the pointer is from where it went down, in the list's px. */
  get travel(): Travel {
    const { latest, down } = this;
    const [x, y] = [latest.clientX - down.clientX, latest.clientY - down.clientY];
    return toTravel(this.#list.viewport, { x: x / this.#scale, y: y / this.#scale });
  }

  /**
   * Reserves the press for this gesture, so that it does not scroll or click. Returns false if the press has ended or
   * another gesture has claimed it.
   */
  claim(): boolean {
    if (this.#controller.signal.aborted || !this.#list.claimPress(this.down)) return false;
    swallowNextClick(this.#list.host);
    // Without pointer capture, an iframe that the mouse passes over would get the mouse's events.
    if (this.down.isTrusted && this.down.pointerType === 'mouse') {
      this.#list.content.setPointerCapture(this.down.pointerId);
    }
    return (this.claimed = true);
  }

  cancel(): void {
    if (this.#stop()) this.#listener.cancelled();
  }

  #follow(event: PointerEvent): void {
    if (event.pointerId !== this.down.pointerId) return;
    const isClaimedByOther = !this.claimed && this.#list.isPressClaimed(this.down);
    const wasReleasedUnseen = event.type === 'pointermove' && this.down.buttons > 0 && !event.buttons;
    if (event.type === 'pointercancel' || wasReleasedUnseen || isClaimedByOther || isHidden(this.#list.host))
      return this.cancel();
    if (event.type === 'pointerup') {
      if (this.#stop()) this.#listener.released(event);
      return;
    }
    this.latest = event;
    this.#listener.moved();
  }

  /** A further finger may begin a pinch. Any other press shows that the end of this one was lost. */
  #onOtherPress(event: PointerEvent): void {
    if (event.isPrimary || !this.claimed || this.#listener.yieldsToPinch) this.cancel();
  }

  /** A pointer that is not captured sends its events to the frame that it is over, its release included. */
  #onPointerOver(event: PointerEvent): void {
    const isOnFrame = (event.composedPath()[0] as Element).matches('iframe, object, embed');
    if (isOnFrame && event.pointerId === this.down.pointerId) this.cancel();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.claimed) return;
    event.preventDefault();
    event.stopPropagation();
    this.cancel();
  }

  /** Stops following the pointer. Returns whether the press was claimed. */
  #stop(): boolean {
    const wasGesture = this.claimed;
    this.claimed = false;
    this.#controller.abort();
    return wasGesture;
  }
}
