import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { textAt, type TextOptions } from '../common/item-text.js';

/** Letters that are typed within this many ms of each other make one search. */
const PAUSE = 700;

/** Finds the item whose text starts with what is being typed. */
export class TypeAhead<Item> {
  #typed = '';
  #lastTime = -Infinity;

  /**
   * Adds a key to the search, and returns whether it belongs there. A space belongs only to a search that has begun.
   */
  accepts({ key, ctrlKey, metaKey, altKey, timeStamp }: KeyboardEvent): boolean {
    if (key === 'Shift') return false;
    // Windows reports AltGr as Ctrl with Alt.
    const isText = [...key].length === 1 && !metaKey && ctrlKey === altKey;
    if (!isText || timeStamp - this.#lastTime > PAUSE) this.#typed = '';
    if (!isText || (key === ' ' && !this.#typed)) return false;
    this.#typed += fold(key);
    this.#lastTime = timeStamp;
    return true;
  }

  /** Searches from `from` to the end, and then from the start. Repeating one letter moves on to the next match. */
  find(list: ListContext<Item>, options: TextOptions<Item>, from: number): number | undefined {
    const typed = this.#typed;
    const { start, end } = loadedRangeOf(list.items);
    const search = (prefix: string, skip: number): number | undefined => {
      const first = from >= start && from < end ? from - start + skip : 0;
      for (let step = 0; step < end - start; step++) {
        const index = start + ((first + step) % (end - start));
        if (fold(textAt(list, options, index)).startsWith(prefix)) return index;
      }
      return undefined;
    };
    return /^(.)\1*$/u.test(typed) ? search([...typed][0], 1) : search(typed, 0);
  }
}

/** Drops case and accents. Most text has no accents, and normalizing a million strings is slow. */
function fold(text: string): string {
  return (/[^ -~]/.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase();
}
