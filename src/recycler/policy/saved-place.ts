import { bisect } from '../../contract/bisect.js';
import { clamp } from '../../contract/clamp.js';
import type { SavedState } from '../../contract/saved-state.js';
import type { KeyedItems } from '../../items/keyed-items.js';

/** Where a saved state leads among the items that there are now. */
export interface SavedPlace {
  readonly index: number;
  readonly offset: number;
  /** What is at `index`: the state's own item, one of the rows that were near it, or whatever has taken its place. */
  readonly match: 'item' | 'nearby' | 'none';
}

export function savedPlaceIn<Item>(items: KeyedItems<Item>, state: SavedState): SavedPlace {
  const likely = clamp(likelyIndexIn(items, state), 0, items.count - 1);
  const rows = [[state.key, state.offset] as const, ...(state.nearby ?? [])];
  for (const [key, offset] of rows) {
    const index = key == null ? -1 : items.indexOfSaved(key, likely);
    if (index >= 0) return { index, offset, match: key === state.key ? 'item' : 'nearby' };
  }
  return { index: likely, offset: state.offset, match: 'none' };
}

/** An index depends on what was loaded, and on the separators among that, so the position is the better guide. */
function likelyIndexIn<Item>({ source, count }: KeyedItems<Item>, { index, position }: SavedState): number {
  if (position === undefined) return index;
  // A chat counts from its end for as long as older messages may come.
  if (!source.positionOf) return position < 0 && (source.pending || count < -position) ? count + position : index;
  const at =
    source.positionOf(index) === position ? index : bisect(count, (each) => source.positionOf!(each) >= position);
  // A separator may share the position of the item after it.
  return source.isDivider?.(at) && !source.isDivider(at + 1) && source.positionOf(at + 1) === position ? at + 1 : at;
}
