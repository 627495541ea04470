import type { Anchor } from '../../geometry/strip.js';
import { readingAnchor } from '../policy/anchor.js';
import { followsEnd } from '../policy/reading.js';
import type { Scene } from '../policy/scene.js';
import { elementAt, stretchIn, type Axis, type Stretch } from '../rows/row-contents.js';
import type { RenderedRow } from '../rows/rendered-row.js';
import type { RowSet } from '../rows/row-set.js';
import { watchForStream } from '../rows/streaming.js';

/** In a row shorter than this many px, what moves inside it is not worth a search on every scrolled frame. */
const TALL_ROW = 150;

/** With fewer px of a row in view than this, rounding may take it off the screen. */
const MIN_IN_VIEW = 4;

/** A row that a scroll takes out of view within this many frames is not searched for the text being read. */
const FRAMES_IN_VIEW = 3;

/** A row that resizes within this many ms of a click, or of its last such resize, does so because of the click. */
const CLICK_EFFECT = 1000;

interface Parts<Item> {
  readonly host: HTMLElement;
  readonly scene: Scene<RenderedRow<Item>>;
  readonly viewport: Axis;
  readonly rows: Pick<RowSet<Item>, 'at' | 'of' | 'isResized'>;
}

/** An element in a row, with where it was when the row had `rowSize`. */
interface Point<Item> extends Stretch {
  readonly row: RenderedRow<Item>;
  readonly rowSize: number;
  readonly element: Element;
}

/**
 * Keeps what the user is looking at in place when a row changes size: the text at the viewport's start in a tall row,
 * or the row that they have just clicked. The browser's scroll anchoring does this for a plain list.
 */
export class ReadingPoint<Item> {
  #read?: Point<Item>;
  #travelled = 0;
  #clicked?: Point<Item> & { readonly index: number; readonly until: number };
  /** After a click in a chat that was following its end, tells whether the clicked row is being streamed. */
  #isStreaming?: () => boolean;

  constructor(private readonly parts: Parts<Item>) {
    parts.host.addEventListener('click', (event) => this.#noteClick(event), true);
  }

  /** Finds the element that is being read. Call it whenever the rows are in place, with the sum of all scrolling. */
  note(travelled: number): void {
    const { scene, rows, viewport } = this.parts;
    const step = travelled - this.#travelled;
    this.#travelled = travelled;
    if (this.#clicked && rows.at(this.#clicked.index) !== this.#clicked.row) this.#clicked = undefined;
    if (step || !this.#clicked) this.#isStreaming = undefined;
    const row = rows.at(readingAnchor(scene).index);
    const depth = row ? this.#depthIn(row) : 0;
    const minSize = Math.max(TALL_ROW, FRAMES_IN_VIEW * Math.abs(step));
    if (!row || depth < 1 || !scene.viewport.hasLayout) this.#read = undefined;
    else if (row.size < minSize)
      this.#read = { row, rowSize: row.size, element: row.element, start: 0, size: row.size };
    // A resize that has not been reported yet must still be measured against the old point.
    else if (!rows.isResized(row)) this.#read = this.#pointAt(row, elementAt(row, depth, viewport));
  }

  /** Whether the row that was clicked has turned out to grow by itself, so that the chat must follow its end after all. */
  resumesEnd(): boolean {
    const resumes = !!this.#isStreaming?.();
    if (resumes) this.#clicked = this.#isStreaming = undefined;
    return resumes;
  }

  /** The anchor for a row that a click has resized, if it is among `cells`. It outranks following the end of a chat. */
  clickedAnchor(cells: readonly RenderedRow<Item>[]): Anchor | undefined {
    const point = this.#clicked;
    if (!point || performance.now() > point.until) return undefined;
    const { row, rowSize, element, index } = point;
    if (row.size === rowSize || row.index !== index || !cells.includes(row)) return undefined;
    // A row opens away from its start. When that start is out of view, closing the row would take the control along.
    const isCutOff = this.#depthIn(row) >= 1;
    const moved = isCutOff && row.size < rowSize ? this.#distanceMoved(point, false) : 0;
    this.#clicked = { ...this.#pointAt(row, element), index, until: performance.now() + CLICK_EFFECT };
    row.grewAt = undefined;
    return { index, position: row.start - moved };
  }

  /** Corrects `anchor` for what has moved inside its row. After a `reflow`, the text itself has a new length. */
  readAnchor(anchor: Anchor, reflow: boolean): Anchor {
    const point = this.#read;
    if (point?.row.index !== anchor.index || point.row.size === point.rowSize) return anchor;
    this.#read = undefined;
    // A short row keeps its start, unless it has shrunk so much that it would leave the screen.
    if (point.rowSize < TALL_ROW && this.#depthIn(point.row) < point.row.size - MIN_IN_VIEW) return anchor;
    return { ...anchor, position: anchor.position - this.#distanceMoved(point, reflow) };
  }

  #noteClick(event: Event): void {
    const row = this.parts.rows.of(event.target);
    const element = event.composedPath()[0] as Element;
    this.#clicked = row && {
      ...this.#pointAt(row, element),
      index: row.index,
      until: performance.now() + CLICK_EFFECT,
    };
    this.#isStreaming = row && followsEnd(this.parts.scene) ? watchForStream(row, element) : undefined;
  }

  /** How far into a row the user has read. */
  #depthIn({ start }: RenderedRow<Item>): number {
    const { viewport, reading } = this.parts.scene;
    return viewport.start + reading.revealed - start;
  }

  #pointAt(row: RenderedRow<Item>, element: Element): Point<Item> {
    return { row, rowSize: row.size, element, ...stretchIn(row, element, this.parts.viewport) };
  }

  #distanceMoved({ row, element, start, size }: Point<Item>, reflow: boolean): number {
    if (this.parts.rows.of(element) !== row) return 0;
    const now = stretchIn(row, element, this.parts.viewport);
    if (!now.size) return 0;
    const shareRead = reflow && size ? Math.max(0, this.#depthIn(row) - start) / size : 0;
    return now.start - start + shareRead * (now.size - size);
  }
}
