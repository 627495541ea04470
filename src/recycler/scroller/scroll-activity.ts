import type { Run } from '../policy/cause.js';
import type { Motion, ScrollInput } from '../policy/scene.js';
import { Coast } from './coast.js';

/** Scrolling is over when nothing has moved for this many ms. Momentum sends events far more often. */
const REST_DELAY = 120;

/** Follows the input that scrolls an element, and asks for a pass as a scroll starts, goes on, ends and rests. */
export class ScrollActivity implements Motion, EventListenerObject {
  moving = false;
  direction = 1;
  awaitsRest = false;
  readonly coast = new Coast();
  #input?: ScrollInput;
  #pressed = false;
  #awaitsScrollEnd = false;
  #scroller?: Element;
  #watching?: AbortController;
  /** Most lists of a long page are never scrolled, and need not hear the end of every scroll. */
  #listenForEnd?: () => void;
  #lastMoved = 0;

  /** `onInput` hears that the user is about to scroll, or to do something else. */
  constructor(
    private readonly run: Run,
    private readonly onInput: (event: Event) => void,
  ) {}

  get input(): ScrollInput | undefined {
    const input = this.#input;
    if (this.#pressed || input === 'steps' || (this.moving && input === 'touch')) return input;
    // Without `scrollend` (WebKit), only rest tells a script's instant scroll from its smooth one.
    return this.#awaitsScrollEnd ? 'glide' : undefined;
  }

  /** A scroll is going on, or is about to. Rest will follow. */
  get busy(): boolean {
    return this.moving || !!this.input;
  }

  /** Follows `scroller` in place of the one before. */
  watch(scroller: Element | undefined): void {
    if (scroller === this.#scroller) return;
    this.#scroller = scroller;
    this.#watching?.abort();
    this.#reset();
    this.#pressed = false;
    if (scroller) this.#listen(scroller, (this.#watching = new AbortController()).signal);
  }

  #listen(scroller: Element, signal: AbortSignal): void {
    const document = scroller.ownerDocument;
    const target = scroller === document.scrollingElement ? document : scroller;
    const capturing = { signal, capture: true, passive: true };
    // This is not captured, or it would come from the scrollers inside the rows too.
    target.addEventListener('scroll', this, { signal });
    this.#listenForEnd = () => target.addEventListener('scrollend', this, { signal });
    for (const type of ['wheel', 'touchstart', 'pointerdown']) target.addEventListener(type, this, capturing);
    document.addEventListener('keydown', this, capturing);
  }

  handleEvent(event: Event): void {
    switch (event.type) {
      case 'scroll':
        return this.run({ kind: 'scroll' });
      case 'scrollend':
        return this.#onScrollEnd();
      case 'wheel':
        return this.#begin(event, 'steps');
      case 'keydown':
        return this.#begin(event, isRepeatedStep(event as KeyboardEvent) ? 'steps' : 'glide');
      case 'touchstart':
        return this.#onTouchStart(event);
      case 'pointerdown':
        return this.#onPointerDown(event as PointerEvent);
    }
  }

  /** The position changed by `distance`, and not by the list's own doing. */
  noteMovement(distance: number): void {
    this.moving = true;
    this.direction = Math.sign(distance);
    this.coast.noteMovement();
    this.restSoon();
  }

  /** A scroll event brought a new position, so a scroll may be in flight until `scrollend`. */
  noteScrollEvent(distance: number): void {
    this.#listenForEnd?.();
    this.#listenForEnd = undefined;
    this.#awaitsScrollEnd = true;
    this.noteMovement(distance);
  }

  /** Restarts the wait for rest. One lazy timer is cheaper than a new one for each frame. */
  restSoon(): void {
    this.#lastMoved = performance.now();
    if (!this.awaitsRest) void this.#waitForRest();
  }

  async #waitForRest(): Promise<void> {
    const view = this.#scroller?.ownerDocument.defaultView;
    const timeLeft = (): number => this.#lastMoved + REST_DELAY - performance.now();
    this.awaitsRest = true;
    while (timeLeft() > 0) {
      await new Promise((resolve) => setTimeout(resolve, timeLeft()));
      // On a busy page, a scroll that is still going may only be waiting for a frame.
      for (let frames = 2; frames && timeLeft() <= 0; frames--) {
        await new Promise((resolve) => view?.requestAnimationFrame?.(resolve) ?? resolve(0));
      }
    }
    this.awaitsRest = false;
    if (this.#pressed || !this.#scroller) return;
    this.#reset();
    this.run({ kind: 'rest' });
  }

  #onTouchStart(start: Event): void {
    // Touch events keep their first target, and no longer bubble once that has left the document.
    for (const type of ['touchend', 'touchcancel']) start.composedPath()[0].addEventListener(type, this.#onTouchEnd);
    this.#begin(start, 'touch', true);
  }

  #onPointerDown(down: PointerEvent): void {
    const onScrollbar = down.composedPath()[0] === this.#scroller && down.pointerType !== 'touch' && !down.button;
    if (onScrollbar) this.#followThumb(this.#scroller!.ownerDocument);
    this.#begin(down, onScrollbar ? 'thumb' : 'glide', onScrollbar);
  }

  /** Not every browser sends `pointerup` after a press on a scrollbar, so a move with no button down ends it too. */
  #followThumb(document: Document): void {
    const hold = new AbortController();
    const options = { signal: hold.signal, capture: true, passive: true };
    const follow = ({ buttons }: PointerEvent): void => {
      if (buttons) return;
      hold.abort();
      if (this.#input === 'thumb') this.#release();
    };
    for (const type of ['pointerup', 'pointermove'] as const) document.addEventListener(type, follow, options);
    this.#watching!.signal.addEventListener('abort', () => hold.abort(), options);
  }

  readonly #onTouchEnd = (event: Event): void => {
    if (!(event as TouchEvent).targetTouches.length) this.#release();
  };

  #begin(event: Event, input: ScrollInput, pressed = false): void {
    if (!this.#pressed || pressed) {
      this.#input = input;
      this.#pressed = pressed;
    }
    this.coast.noteInput(event);
    if (!this.coast.isOverruled) this.onInput(event);
    // The compositor starts to scroll before any scroll event, and would have to stop where the rows end.
    if (input === 'thumb' || (!this.moving && (event.type === 'wheel' || input === 'touch')))
      this.run({ kind: 'scroll-start' });
    if (input === 'steps') this.restSoon();
  }

  #release(): void {
    if (!this.#pressed) return;
    this.#pressed = false;
    if (this.#input === 'touch') this.coast.begin();
    this.restSoon();
  }

  #onScrollEnd(): void {
    // The list's own writes end with a `scrollend` too, and answering that with another write would never stop.
    if (!this.#awaitsScrollEnd) return;
    this.#awaitsScrollEnd = false;
    if (!this.#pressed) this.run({ kind: 'scroll-end' });
  }

  #reset(): void {
    this.moving = this.#awaitsScrollEnd = false;
    this.#input = undefined;
  }
}

function isRepeatedStep(event: KeyboardEvent): boolean {
  return event.repeat && !event.metaKey && event.key !== 'Home' && event.key !== 'End';
}
