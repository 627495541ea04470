import type { IndexedItems } from '../contract/indexed-items.js';

export interface ArrayItems<Item> extends IndexedItems<Item> {
  readonly array: readonly Item[];
}

/** Presents an array as `IndexedItems`, without copying or changing it. */
export function arrayItems<Item>(array: readonly Item[]): ArrayItems<Item> {
  return {
    array,
    get length(): number {
      return array.length;
    },
    peek: (index) => array[index],
    edits: {
      splice: (index, count, added) => splice(array, index, count, added),
      move: (from, to) => move(array, from, to),
    },
  };
}

/** A copy of `array`, with `added` in place of `count` members from `index` on. */
export function splice<Each>(array: readonly Each[], index: number, count: number, added: readonly Each[]): Each[] {
  // This copies once instead of twice, but spreading a large insert into the call would overflow the stack.
  if (added.length <= 1000 && 'toSpliced' in Array.prototype) return array.toSpliced(index, count, ...added);
  return array.slice(0, index).concat(added, array.slice(index + count));
}

/** A copy of `array`, in which the member at `from` is at `to`. */
export function move<Each>(array: readonly Each[], from: number, to: number): Each[] {
  const moved = array.slice();
  moved.splice(to, 0, ...moved.splice(from, 1));
  return moved;
}
