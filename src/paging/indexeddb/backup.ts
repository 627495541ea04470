import type { ListRecord, SelectRange, Slice } from './store.js';

/** Bounds the memory that a backup takes, and the time to read one. */
const MAX_ENTRIES = 1000;

/** A copy of the stored entries around the reader, from which a tab carries on when it loses the database. */
export class Backup {
  readonly #version: ListRecord['version'];
  readonly #pageSize: () => number | undefined;
  #held?: Slice;

  constructor(version: ListRecord['version'], pageSize: () => number | undefined) {
    this.#version = version;
    this.#pageSize = pageSize;
  }

  /** Whether this tab's list has been replaced by one that it cannot extend. Taking it back would start a fight. */
  isTakenOver(stored: ListRecord | undefined): boolean {
    if (!stored || !this.#held) return false;
    return stored.version !== this.#version || ![this.#held.list.pageSize, this.#pageSize()].includes(stored.pageSize);
  }

  /**
   * Takes note of what the database holds, and returns it unless it is of another version. Entries that were held
   * already stand in for their copies, so an item from the network keeps its class.
   */
  keep(slice: Slice | undefined): Slice | undefined {
    if (slice?.list.version !== this.#version) return (this.#held = undefined);
    const { list, from, entries } = slice;
    const held = this.#held?.list.revision === list.revision ? this.#held : slice;
    if (!entries.length) {
      this.#held = { ...held, list };
      return slice;
    }
    const joined = from <= endOf(held) && held.from <= endOf(slice) ? join(held, slice) : slice;
    const excess = Math.max(0, joined.entries.length - MAX_ENTRIES);
    const centered = from + Math.floor((entries.length - MAX_ENTRIES) / 2);
    const first = Math.max(joined.from, Math.min(centered, joined.from + excess));
    this.#held = part(joined, first, MAX_ENTRIES);
    return part(joined, from, entries.length);
  }

  forget(): void {
    this.#held = undefined;
  }

  /** Selects the entries that are not held yet, if there are any and the whole list fits. */
  missing(): SelectRange | undefined {
    const held = this.#held;
    if (!held) return undefined;
    const { start, end } = held.list;
    if (held.entries.length === end - start || end - start > MAX_ENTRIES) return undefined;
    return () => [held.from > start ? start : endOf(held), endOf(held) < end ? end : held.from];
  }

  /** What is held, as a list of its own. The network's key is lost on a side where entries are missing. */
  contents(): Slice | undefined {
    const held = this.#held;
    if (!held || held.entries.length === held.list.end - held.list.start) return held;
    const { list, from: start } = held;
    const end = endOf(held);
    const prevKey = start === list.start ? list.prevKey : undefined;
    const nextKey = end === list.end ? list.nextKey : undefined;
    // The new revision makes the pager read the shorter list.
    return { ...held, list: { ...list, revision: `${list.revision}-part`, start, end, prevKey, nextKey } };
  }
}

function endOf({ from, entries }: Slice): number {
  return from + entries.length;
}

function part({ list, from: offset, entries }: Slice, from: number, count: number): Slice {
  return { list, from, entries: entries.slice(from - offset, from - offset + count) };
}

/** Adds to `held` the entries of an overlapping or adjacent slice that lie outside it. */
function join(held: Slice, { list, from, entries }: Slice): Slice {
  const before = entries.slice(0, Math.max(0, held.from - from));
  const after = entries.slice(endOf(held) - from);
  return { list, from: held.from - before.length, entries: [...before, ...held.entries, ...after] };
}
