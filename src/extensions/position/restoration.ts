import type { Search } from '../../contract/extension.js';
import type { ListContext, ListViewport } from '../../contract/list-context.js';
import type { SavedState } from '../../contract/saved-state.js';
import { wheelsAlong } from '../../contract/wheels-along.js';
import type { Place } from './position-store.js';

/** Browsers and routers restore a scroll position within this many frames of the page's load or of a `popstate`. */
const RESTORATION_FRAMES = 3;

/** The scroller's position in px from where it rests. */
export function scrollOf({ scroller, horizontal }: ListViewport): number {
  return Math.round(Math.abs(horizontal ? scroller.scrollLeft : scroller.scrollTop));
}

/**
 * One return to a history entry. The browser or a router restores the old scroll position too, but in px, and those now
 * stand for another row. Turning `history.scrollRestoration` off would do the same to the app's other routes, so their
 * scroll is undone instead, before it is painted.
 */
export class Restoration<Item> {
  /** Where the list has arrived: at the stored place, or wherever the app has asked for. */
  #held?: SavedState;
  /** The scroll position that needs no undoing. */
  #ownScroll: number;
  #isEarly = true;
  /** The latest pass has tried for the stored place, and has not got there. */
  #hasMissed = false;
  /** The items end before the stored place, and no extension is loading any. The app may still add some by itself. */
  #wasShort = false;
  #hadInput = false;
  #cancel?: () => void;

  /** A list that `isPlaced` has already been scrolled by the app, which outranks the stored `place`. */
  constructor(
    private readonly list: ListContext<Item>,
    private readonly place: Place | undefined,
    isPlaced: boolean,
  ) {
    this.#ownScroll = scrollOf(list.viewport);
    if (isPlaced) this.#hold();
    else if (place) this.#cancel = list.restorePosition(place.position);
    void this.#waitForOthers(list.host.ownerDocument.defaultView!);
  }

  /** The list is not yet where it was, so its position is not worth storing. */
  get isUnderWay(): boolean {
    return !!this.place && (!this.#held || this.#wasShort || this.#isWaiting);
  }

  /** From now on a scroll is the user's own. */
  noteInput(event: Event): void {
    this.#hadInput = true;
    // WebKit may report a wheel after its scroll. One across the list is more likely the swipe that went back.
    if (wheelsAlong(event, this.list.viewport)) this.end();
    // A user who presses something in the list has settled for what it shows.
    if (event.type !== 'wheel' && event.composedPath().includes(this.list.host)) this.#wasShort = false;
  }

  noteSearch({ state, isPlaced }: Search): void {
    this.#hasMissed = state === this.place?.position && !isPlaced;
  }

  afterPass(reachedScrollTarget: boolean, itemsChanged: boolean): void {
    const { list, place } = this;
    const triesAgain = !reachedScrollTarget && itemsChanged && this.#wasShort;
    if (triesAgain) this.#cancel = list.restorePosition(place!.position);
    if (reachedScrollTarget) {
      const isAtEdge = list.host.anchor === 'end' ? !!list.rowAt(0) : list.viewport.end >= list.viewport.extent - 1;
      this.#wasShort = !!place && this.#hasMissed && isAtEdge && !this.#isWaiting && !list.items.stalled;
    }
    if (reachedScrollTarget || triesAgain || this.#isAtHeld) this.#hold();
    this.#hasMissed = false;
  }

  /** Undoes a scroll that was the browser's or a router's. Returns false for any other, which ends the restoration. */
  afterScroll(): boolean {
    const { list, place } = this;
    const scroll = scrollOf(list.viewport);
    if (!this.#held && !this.#hadInput) this.#ownScroll = scroll;
    if (scroll === this.#ownScroll || this.#isAtHeld) return true;
    const isRestored = !this.#hadInput && (this.#isEarly || (!!place && Math.abs(scroll - place.scroll) <= 1));
    if (isRestored) this.#cancel = list.restorePosition(this.#held!);
    else this.end();
    return isRestored;
  }

  /** Withdraws a request that is still waiting for items. */
  end(): void {
    this.#cancel?.();
    this.#wasShort = false;
  }

  #hold(): void {
    this.#held = this.list.position;
    this.#ownScroll = scrollOf(this.list.viewport);
  }

  /** For as long as a restoration waits for loads, the list gives that very state as its position. */
  get #isWaiting(): boolean {
    return this.list.position === this.place?.position;
  }

  get #isAtHeld(): boolean {
    const { key, index, offset } = this.list.position;
    const held = this.#held;
    return !!held && (key ?? index) === (held.key ?? held.index) && Math.abs(offset - held.offset) <= 1;
  }

  async #waitForOthers(view: Window): Promise<void> {
    if (view.document.readyState !== 'complete') await new Promise((resolve) => view.addEventListener('load', resolve));
    for (let left = RESTORATION_FRAMES; left; left--) await new Promise(view.requestAnimationFrame.bind(view));
    this.#isEarly = false;
  }
}
