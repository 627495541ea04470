import type { IndexedItems } from '../contract/indexed-items.js';

/** Presents an array as `IndexedItems`, without copying or changing it. */
export function arrayItems<Item>(array: readonly Item[]): IndexedItems<Item> {
  return {
    get length(): number {
      return array.length;
    },
    peek: (index) => array[index],
    edits: {
      // Spreading `added` into a call would overflow the stack on a large insert.
      splice: (index, count, added) => array.slice(0, index).concat(added, array.slice(index + count)),
      move(from, to): Item[] {
        const moved = array.slice();
        moved.splice(to, 0, ...moved.splice(from, 1));
        return moved;
      },
    },
  };
}
