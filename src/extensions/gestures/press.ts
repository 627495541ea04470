import type { ListContext } from '../../contract/list-context.js';
import { liveRegionFor } from '../common/announce.js';
import { isHidden } from '../common/is-hidden.js';
import { swallowNextClick } from '../common/swallow-next-click.js';
import { scaleOf, toTravel, type Travel } from './axes.js';

interface PressListener {
  moved(): void;
  /** The two ways in which a claimed press ends. One that was not claimed ends silently. */
  released(event: PointerEvent): void;
  cancelled(): void;
}

/** Call once for a list with gestures. A browser lets a touch be taken from scrolling only where a listener was waiting. */
export function prepareForGestures<Item>({ host, signal }: ListContext<Item>): void {
  host.addEventListener('touchmove', () => undefined, { signal, passive: false });
  for (const type of ['focusin', 'pointerdown']) host.addEventListener(type, () => liveRegionFor(host), { signal });
}

/** Follows one pointer from its `pointerdown`, for a gesture that may claim it. The first gesture to do so has it. */
export class Press<Item> {
  claimed = false;
  /** The pointer's latest event. */
  latest: PointerEvent;
  readonly #list: ListContext<Item>;
  readonly #listener: PressListener;
  readonly #life = new AbortController();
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
    const options = { signal: this.#life.signal, capture: true, passive: false };
    const keepFromBrowser = (event: Event): void => {
      if (event.cancelable && (this.claimed || down.pointerType === 'mouse')) event.preventDefault();
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      document.addEventListener(type, (event) => this.#follow(event), options);
    }
    for (const type of ['selectstart', 'dragstart']) {
      document.addEventListener(type, keepFromBrowser, options);
    }
    // A menu that opens keeps the end of the press to itself.
    document.addEventListener(
      'contextmenu',
      (event) => (this.claimed ? event.preventDefault() : this.cancel()),
      options,
    );
    // Touch events keep their first target, even once a rebind has taken it out of the document.
    down.composedPath()[0].addEventListener('touchmove', keepFromBrowser, options);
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

  /** Takes the press from scrolling, clicking and every other gesture. False when it is over, or another has it. */
  claim(): boolean {
    if (this.#life.signal.aborted || !this.#list.claimPress(this.down)) return false;
    swallowNextClick(this.#list.host);
    // Without capture, a frame that the mouse passes over would get its events.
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
    const isAnothers = !this.claimed && this.#list.isPressClaimed(this.down);
    if (event.type === 'pointercancel' || isAnothers || isHidden(this.#list.host)) return this.cancel();
    if (event.type === 'pointerup') {
      if (this.#stop()) this.#listener.released(event);
      return;
    }
    this.latest = event;
    this.#listener.moved();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.claimed) return;
    event.preventDefault();
    event.stopPropagation();
    this.cancel();
  }

  /** Tells whether that ended a gesture. */
  #stop(): boolean {
    const wasGesture = this.claimed;
    this.claimed = false;
    this.#life.abort();
    return wasGesture;
  }
}
