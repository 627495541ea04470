import type { Listing } from '../listing.js';
import type { Side } from '../types.js';
import type { Arrangement } from './arrangement.js';
import type { Edit } from './edit.js';

/**
 * Corrects the source's placeholders for the edits that lie among them, so that a pager's length stays the same while
 * edited pages are dropped and loaded.
 */
export class PlaceholderCounts {
  /** Where each slot that an edit added or emptied was last seen: by the edit's id if added, or else by its key. */
  readonly #positions = new Map<unknown, number>();
  #sourceLength = 0;

  count<Item>(source: Listing<Item>, arrangement: Arrangement<Item>, edits: readonly Edit[]): Record<Side, number> {
    const { start, end, placeholders } = source;
    const sourceLength = placeholders.prepend + end - start + placeholders.append;
    // A new count from the server may include the edits already.
    if (sourceLength !== this.#sourceLength) this.#positions.clear();
    this.#sourceLength = sourceLength;

    const growth = growthBy(edits);
    for (let slot = arrangement.first; slot; slot = slot.append) {
      const name = slot.isFromSource ? slot.key : slot.isShown ? slot.name : undefined;
      if (growth.delete(name)) this.#positions.set(name, slot.position);
    }
    for (const { id, to } of edits) {
      if (to?.index === undefined || this.#positions.has(id)) continue;
      this.#positions.set(id, to.index < placeholders.prepend ? -Infinity : Infinity);
    }

    const counts = { ...placeholders };
    for (const [name, change] of growth) {
      const position = this.#positions.get(name) ?? NaN;
      const side = position < start ? 'prepend' : position >= end ? 'append' : undefined;
      if (side && placeholders[side]) counts[side] += change;
    }
    return { prepend: Math.max(0, counts.prepend), append: Math.max(0, counts.append) };
  }
}

/**
 * -1 for each key whose item has left its place in the source, and 1 for each edit whose item is still in its place.
 */
function growthBy(edits: readonly Edit[]): Map<unknown, number> {
  const latest = new Map(edits.filter(({ kind }) => kind !== 'update').map((edit) => [edit.key, edit]));
  const growth = new Map<unknown, number>();
  for (const { id, key, to } of latest.values()) {
    growth.set(key, -1);
    if (to) growth.set(id, 1);
  }
  return growth;
}
