import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { runInSlices } from '../../contract/run-in-slices.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { typesCharacter } from '../common/shortcuts.js';

/** Letters that are typed within this many ms of each other make one search. */
const PAUSE = 700;

/** This many items are searched before the key's event ends. The rest are searched in slices. */
const AT_ONCE = 20_000;

/** These keys only change the next letter, so they do not end a search. */
const BEFORE_A_LETTER = ['Shift', 'AltGraph', 'CapsLock', 'Dead'];

/** Finds the item whose text starts with what is being typed. */
export class TypeAhead<Item> {
  #typed = '';
  #lastTime = -Infinity;
  #search?: AbortController;

  /**
   * Adds a key to the search, and returns whether it belongs there. A space belongs only to a search that has begun.
   */
  accepts(event: KeyboardEvent): boolean {
    const { key, timeStamp } = event;
    if (BEFORE_A_LETTER.includes(key)) return false;
    this.stop();
    const isText = typesCharacter(event);
    if (!isText || timeStamp - this.#lastTime > PAUSE) this.#typed = '';
    if (!isText || (key === ' ' && !this.#typed)) return false;
    this.#typed += fold(key);
    this.#lastTime = timeStamp;
    return true;
  }

  /**
   * Searches from `from` to the end, and then from the start, and gives `onFound` the first match. Repeating one letter
   * moves on to the next match.
   */
  find(list: ListContext<Item>, options: TextOptions<Item>, from: number, onFound: (index: number) => void): void {
    const isRepeat = /^(.)\1*$/u.test(this.#typed);
    const prefix = isRepeat ? [...this.#typed][0] : this.#typed;
    const { start, end } = loadedRangeOf(list.items);
    const count = end - start;
    const first = from >= start && from < end ? from - start + (isRepeat ? 1 : 0) : 0;
    const search = (this.#search = new AbortController());
    const { labels } = traitsOf(list.host);
    let isFound = false;
    const visit = (step: number): void => {
      const index = start + ((first + step) % count);
      if (isFound || !fold(textAt(list, options, index)).startsWith(prefix) || labels?.has(index)) return;
      isFound = true;
      search.abort();
      onFound(index);
    };
    for (let step = 0; step < Math.min(count, AT_ONCE); step++) visit(step);
    if (!isFound) void runInSlices(count - AT_ONCE, (step) => visit(AT_ONCE + step), search.signal);
  }

  /** Ends a search that is still running, so that it cannot move the focus after the user has moved on. */
  stop(): void {
    this.#search?.abort();
  }
}

/** Drops case and accents. Most text has no accents, and normalizing a million strings is slow. */
function fold(text: string): string {
  return (/[^ -~]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase();
}
