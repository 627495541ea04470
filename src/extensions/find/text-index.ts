import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { runInSlices } from '../../contract/run-in-slices.js';
import { CHUNK, MAX_LINES, type TextBox } from './text-box.js';

/** The text follows a change after this many ms, so that a burst of changes costs one update. */
const DELAY = 150;

/**
 * Keeps the box's lines in step with the items. The line of an item that has a row is left empty, since the browser
 * finds that text in the row, and would count it twice.
 */
export class TextIndex<Item> {
  /** While the browser has a match in the box, no line is emptied: it would lose its place, and skip matches. */
  isSearching = false;
  /** The index of the item on the first line. A pager has no items before it. */
  #firstIndex = 0;
  /** The indices of the items whose lines are empty. */
  #emptied = new Set<number>();
  #isOutdated = false;
  #isBusy = false;
  #work = new AbortController();

  constructor(
    private readonly list: ListContext<Item>,
    private readonly box: TextBox,
    private readonly lineAt: (index: number) => string,
  ) {}

  itemAt(line: number): number | undefined {
    const index = this.#firstIndex + line;
    return line >= 0 && index < this.list.items.length ? index : undefined;
  }

  followItems(): void {
    this.#isOutdated = true;
    this.followRows();
  }

  followRows(): void {
    if (!this.#isBusy && this.list.host.isConnected) void this.#update(this.#work.signal);
  }

  stop(): void {
    this.#work.abort();
    this.#work = new AbortController();
    this.#isBusy = false;
  }

  /** A build is never started again for newer items, or items that keep changing would never all be reached. */
  async #update(signal: AbortSignal): Promise<void> {
    this.#isBusy = true;
    do {
      await new Promise((resolve) => setTimeout(resolve, DELAY));
      if (this.#isOutdated && !signal.aborted) await this.#build(signal);
      if (signal.aborted) return;
      this.#emptyRenderedLines();
    } while (this.#isOutdated);
    this.#isBusy = false;
  }

  #build(signal: AbortSignal): Promise<void> | undefined {
    const { list, box, lineAt } = this;
    const { start, end } = loadedRangeOf(list.items);
    const count = Math.min(end - start, MAX_LINES);
    if (count < end - start) list.report('findInPage()', `it reaches only the first ${MAX_LINES} items.`);
    this.#isOutdated = false;
    this.#firstIndex = start;
    this.#emptied.clear();
    box.keepChunks(Math.ceil(count / CHUNK));
    const lines: string[] = [];
    function addLine(line: number): void {
      lines.push(lineAt(start + line));
      if (lines.length === CHUNK || line === count - 1) box.setChunk(Math.floor(line / CHUNK), lines.splice(0));
    }
    return runInSlices(count, addLine, signal);
  }

  #emptyRenderedLines(): void {
    const old = this.#emptied;
    const rendered = this.list.rows.map(({ index }) => index);
    const emptied = (this.#emptied = new Set(rendered.filter((index) => !this.isSearching || old.has(index))));
    for (const index of old) if (!emptied.has(index)) this.box.setLine(index - this.#firstIndex, this.lineAt(index));
    for (const index of emptied) if (!old.has(index)) this.box.setLine(index - this.#firstIndex, '');
  }
}
