import { bisect } from '../../contract/bisect.js';

/** Rows that follow each other, and whose nodes are in slots that do too. */
interface Run {
  readonly index: number;
  readonly slot: number;
  readonly length: number;
}

/** Says in which slot each row's node is. A walk gives one run, so this stays small however many rows there are. */
export class SlotRuns {
  length = 0;
  readonly #runs: Run[] = [];

  /** Adds `length` rows, for the slots from `slot` on. */
  add(slot: number, length: number): void {
    if (length) this.#runs.push({ index: this.length, slot, length });
    this.length += length;
  }

  /** Adds the rows of `other` from `start` to `end`, which is excluded. */
  copy(other: SlotRuns, start: number, end: number): void {
    for (let at = other.#runAt(start); start < end; at++) {
      const { index, slot, length } = other.#runs[at];
      const stop = Math.min(end, index + length);
      this.add(slot + start - index, stop - start);
      start = stop;
    }
  }

  /** Returns -1 if there is no such row. */
  at(index: number): number {
    if (!(index >= 0 && index < this.length)) return -1;
    const run = this.#runs[this.#runAt(index)];
    return run.slot + index - run.index;
  }

  /** The index of the row for a slot, or -1. It is looked for from the row at `from` upward. */
  indexOf(slot: number, from = this.length): number {
    for (let at = this.#runAt(from), run; (run = this.#runs[at]); at--)
      if (slot >= run.slot && slot < run.slot + run.length) return run.index + slot - run.slot;
    return -1;
  }

  #runAt(index: number): number {
    return Math.max(0, bisect(this.#runs.length, (at) => this.#runs[at].index > index) - 1);
  }
}
