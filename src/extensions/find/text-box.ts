import { css, type CSSResult } from '@lit/reactive-element';

/** The height of a line in px. */
const LINE = 16;

/** A chunk of this many lines is laid out only when the browser has found a match in it. */
export const CHUNK = 250;

/** More lines would make the box longer than browsers can scroll exactly. */
export const MAX_LINES = 400_000;

// The box is a pixel wide, so that it has to scroll to every match. With `overflow: hidden` not every browser would.
export const textBoxStyles: CSSResult = css`
  #find {
    all: initial;
    display: block;
    position: fixed;
    inset: 0 auto auto 0;
    width: 1px;
    height: ${LINE}px;
    overflow: scroll;
    overflow-anchor: none;
    scrollbar-width: none;
    direction: ltr;
    opacity: 0;
    pointer-events: none;
    white-space: pre;
    font: 10px / ${LINE}px monospace;
  }
  #find > div {
    content-visibility: auto;
    box-sizing: border-box;
    width: 20000px;
    height: ${CHUNK * LINE}px;
  }
  #find > :first-child {
    margin-top: ${LINE}px;
  }
  @media print {
    #find {
      display: none;
    }
  }
`;

/**
 * An invisible box, one line tall, that holds a line of text for each item. To show a match the browser scrolls the
 * box, and the line that it has scrolled to tells which item it was. It rests on an empty line before the first.
 */
export class TextBox {
  readonly element: HTMLElement;

  constructor(document: Document) {
    this.element = Object.assign(document.createElement('div'), { id: 'find', ariaHidden: 'true', tabIndex: -1 });
  }

  /** The line that the browser has scrolled to, or -1. */
  get currentLine(): number {
    return Math.round(this.element.scrollTop / LINE) - 1;
  }

  /** The word that the browser has scrolled to. It centres a match, and tells no script what was searched for. */
  get currentWord(): string {
    const { element } = this;
    const line = this.#locate(this.currentLine);
    if (!line) return '';
    // WebKit lays out no text in a chunk that it has not yet seen in view.
    line.node.parentElement!.style.contentVisibility = 'visible';
    const range = element.ownerDocument.createRange();
    const { left } = element.getBoundingClientRect();
    const words = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(line.text)];
    const reachesBox = ({ index, segment }: Intl.SegmentData): boolean => {
      range.setStart(line.node, line.start + index);
      range.setEnd(line.node, line.start + index + segment.length);
      const rect = range.getBoundingClientRect();
      return rect.right > left + 1;
    };
    return words.find((word) => word.isWordLike && reachesBox(word))?.segment ?? '';
  }

  /** Goes back to the empty line, so that even the same match scrolls the box again. */
  rewind(): void {
    this.element.scrollTo(0, 0);
  }

  /** Chunks must be set in order. */
  setChunk(at: number, lines: readonly string[]): void {
    const { element } = this;
    const chunk = element.children[at] ?? element.appendChild(element.ownerDocument.createElement('div'));
    const text = `${lines.join('\n')}\n`;
    if (chunk.textContent !== text) chunk.textContent = text;
  }

  keepChunks(count: number): void {
    while (this.element.childElementCount > count) this.element.lastElementChild!.remove();
  }

  /** Changes one line in place, so that the browser keeps a match that it has in another. */
  setLine(index: number, text: string): void {
    const line = this.#locate(index);
    if (line && line.text !== text) line.node.replaceData(line.start, line.text.length, text);
  }

  #locate(index: number): { node: Text; start: number; text: string } | undefined {
    const node = this.element.children[Math.floor(index / CHUNK)]?.firstChild as Text | undefined;
    const lines = node?.data.split('\n', (index % CHUNK) + 1) ?? [];
    const text = lines.pop();
    return node && { node, start: lines.reduce((sum, line) => sum + line.length + 1, 0), text: text! };
  }
}
