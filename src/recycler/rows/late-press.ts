import { elementAtPoint } from '../../contract/element-at-point.js';
import type { Interval } from '../../contract/layout.js';
import { hasStrayed } from '../../contract/slop.js';
import type { Run } from '../policy/cause.js';
import { heldDistance } from '../policy/holding.js';
import type { Scene } from '../policy/scene.js';
import type { ScrollTarget } from '../policy/scroll-target.js';
import { FrameClock } from '../scroller/frame-clock.js';

/** A press that has waited this many ms for the page may be handled before the page knows of a scroll. */
const STALL = 100;

/** A stalled page learns the new scroll position within this many frames. The first may still have the old one. */
const FRAMES_TO_CATCH_UP = 2;

/** A press arrives within a few passes of the one that it was made on. */
const MAX_PICTURES = 8;

const PRESS_EVENTS = ['pointerup', 'mousedown', 'mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu'] as const;

/** The rows as one pass left them, with the viewport as it was then. */
interface Picture {
  readonly time: number;
  readonly travelled: number;
  readonly start: number;
  readonly size: number;
  readonly extent: number;
  readonly held: Interval;
  readonly rows: readonly { readonly key: unknown; readonly index: number; readonly start: number }[];
}

interface Parts {
  readonly host: HTMLElement;
  readonly content: HTMLElement;
  readonly scene: Scene;
  readonly box: { readonly held: Interval };
  readonly reader: { readonly travelled: number };
  readonly activity: { readonly busy: boolean };
  readonly requests: { scrollTo(target: ScrollTarget): Promise<boolean> };
  readonly run: Run;
}

/**
 * Gives a press that was made on held rows to the element that the user saw. The browser picks a target only when the
 * page has time for the event, and by then other rows may lie under the pointer. So that target hears nothing. The list
 * scrolls to the rows that were on screen, and repeats the click there.
 */
export class LatePress {
  readonly #pictures: Picture[] = [];

  constructor(private readonly parts: Parts) {
    parts.host.addEventListener('pointerdown', (down) => this.#check(down), true);
  }

  /** Call it when the rows have been placed. */
  notePicture(): void {
    const { scene, box, reader } = this.parts;
    const rows = scene.strip.cells.map(({ key, index, start }) => ({ key, index, start }));
    const { start, size, extent } = scene.viewport;
    const time = this.#clock.budget.now();
    const picture = { time, travelled: reader.travelled, start, size, extent, held: box.held, rows };
    if (this.#pictures.push(picture) > MAX_PICTURES) this.#pictures.shift();
  }

  get #clock(): FrameClock {
    return FrameClock.for(this.parts.host);
  }

  #check(down: PointerEvent): void {
    const { content, activity, run } = this.parts;
    const picture = this.#pictures.findLast(({ time }) => time <= down.timeStamp);
    if (!picture || !down.isTrusted || !down.composedPath().includes(content)) return;
    run({ kind: 'scroll' });
    const mayBeEarly = activity.busy && this.#clock.budget.now() - down.timeStamp > STALL;
    if (mayBeEarly || this.#placeHeldIn(picture)) this.#divert(down, picture);
  }

  /** The place in the list that a picture shows after all the scrolling since, if that has left its rows held. */
  #placeHeldIn({ travelled, start, size, extent, held, rows }: Picture): ScrollTarget | undefined {
    start += this.parts.reader.travelled - travelled;
    const distance = heldDistance(held, { start, size, extent });
    const row = rows.findLast((each) => each.start <= start - distance) ?? rows[0];
    return distance && row ? { ...row, offset: row.start - start + distance } : undefined;
  }

  #divert(down: PointerEvent, picture: Picture): void {
    const document = this.parts.host.ownerDocument;
    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true };
    const stop = (event: MouseEvent): void => {
      // A click whose `detail` is 0 comes from a key or from a script.
      if (!event.isTrusted || (event.type === 'click' && !event.detail)) return;
      event.stopPropagation();
      event.preventDefault();
      if (event.type === 'click' && !hasStrayed(down, event)) void this.#repeat(event, picture);
    };
    down.stopPropagation();
    for (const type of PRESS_EVENTS) document.addEventListener(type, stop, options);
    for (const type of ['pointerdown', 'keydown']) document.addEventListener(type, () => listeners.abort(), options);
  }

  async #repeat(click: MouseEvent, picture: Picture): Promise<void> {
    const { host, requests } = this.parts;
    for (let frames = FRAMES_TO_CATCH_UP; frames--;) await this.#clock.painted();
    const place = this.#placeHeldIn(picture);
    if (place && !(await requests.scrollTo(place))) return;
    // A framework renders the rows a moment after they are bound.
    await this.#clock.painted();
    const root = host.getRootNode() as Document;
    const { clientX, clientY } = click;
    if (!host.isConnected || !host.contains(root.elementFromPoint(clientX, clientY))) return;
    const target = elementAtPoint(root, clientX, clientY)!;
    target.closest<HTMLElement>(':read-write, a, button, input, select, [tabindex]')?.focus({ preventScroll: true });
    target.dispatchEvent(new PointerEvent('click', click));
  }
}
