import { isSameKey } from '../../contract/is-same-key.js';
import type { Cell } from '../../contract/layout.js';

/** How an item was placed, so that it is placed the same way when it is scrolled back to. */
export interface Note {
  readonly key: unknown;
  lane: number;
  size: number;
  /** The room that is left empty before the item, to make the lanes come out level at the top of its section. */
  pad: number;
  /** A lane's head is where its next item goes. These are the heads just before the item, relative to its own. */
  heads: number[];
  /**
   * True if stacking backward from the item is known to end with level lanes, and false if that was true once. Absent
   * for an item whose section has never been laid out up to its top.
   */
  level?: boolean;
}

/** About 2 MB. The notes made longest ago are dropped first. */
const MAX_NOTES = 20_000;

/** A pad of more px than this is seen as a hole. */
export const MAX_PAD = 8;

/** What a masonry remembers of the items that it has placed. */
export class Notes {
  /** A note's key is its item's index minus the origin, so that a prepend renumbers all notes at once. */
  readonly #notes = new Map<number, Note>();
  #origin = 0;
  readonly #holes = new Set<Note>();

  recall(cell: Cell, lanes: number): Note | undefined {
    const note = this.#notes.get(cell.index - this.#origin);
    return note && isSameKey(note.key, cell.key) && note.lane + cell.span <= lanes ? note : undefined;
  }

  /** Gives the cell the lane it had before, or else the one with the least `cost`. */
  assignLane(cell: Cell, heads: number[], cost: (spanned: number[]) => number): Note {
    let note = this.recall(cell, heads.length);
    if (!note) {
      const costs = heads.slice(cell.span - 1).map((_, lane) => cost(heads.slice(lane, lane + cell.span)));
      // Rounding noise must not decide between lanes that are level.
      const least = Math.min(...costs) + 0.001;
      note = { key: cell.key, lane: costs.findIndex((each) => each <= least), size: 0, pad: 0, heads: [] };
      this.#notes.set(cell.index - this.#origin, note);
      if (this.#notes.size > MAX_NOTES) this.#notes.delete(this.#notes.keys().next().value!);
    }
    cell.lane = note.lane;
    note.size = cell.size;
    return note;
  }

  /** Frees cells to be stacked anew. One that was part of a finished section keeps its lane, since it may have been seen. */
  loosen(cells: readonly Cell[], lanes: number): void {
    for (const cell of cells) {
      const note = this.recall(cell, lanes);
      if (note?.level === undefined) this.#notes.delete(cell.index - this.#origin);
      else note.pad = 0;
    }
  }

  setPad(note: Note, pad: number): void {
    note.pad = pad;
    if (pad > MAX_PAD) this.#holes.add(note);
  }

  closeHoles(): void {
    for (const note of this.#holes) note.pad = 0;
    this.#holes.clear();
  }

  /** The items have moved by `shift` indices. Without one, nothing that is known still holds. */
  renumber(shift?: number): void {
    this.closeHoles();
    if (shift === undefined) this.#notes.clear();
    else this.#origin += shift;
    if (shift) this.doubtLevels();
  }

  /** Items or sizes have changed, so every section has to be checked up to its top again. */
  doubtLevels(): void {
    for (const note of this.#notes.values()) note.level &&= false;
  }
}
