import type { ItemOwner, PagerLink } from '../../contract/indexed-items.js';
import type { Chunk, Listing } from '../listing.js';
import type { Loader } from '../loading/loader.js';

const MAPPED_ROWS = 'these rows are mapped from other items. Give pager.insert() or pager.update() a source item.';

/** How a pager was made from its source's items. */
export interface Derivation {
  /** Whether the original pager was given `editable`. */
  readonly isEditable: boolean;
  /** Whether any transform lies in between. */
  readonly isDerived: boolean;
  /** Whether a transform may have given the items another shape, as `map` does. */
  readonly isReshaped: boolean;
}

/** Gives a list the keys of a pager's rows, and turns the list's edits of rows into edits of source items. */
export class ListLinker {
  readonly #loader: Pick<Loader<unknown, unknown>, 'edits' | 'borrowKeyOf'>;
  readonly #derivation: Derivation;
  readonly #rowKeys = new WeakMap<object, unknown>();
  readonly #keyedChunks = new WeakSet<Chunk<unknown>>();

  constructor(loader: Loader<unknown, unknown>, derivation: Derivation) {
    this.#loader = loader;
    this.#derivation = derivation;
  }

  linkTo(listing: Listing<unknown>): Omit<PagerLink<unknown>, 'isCurrent'> {
    const { keys } = this.#loader.edits;
    let indices: Map<unknown, number> | undefined;
    let origins: unknown[] | undefined;
    return {
      generation: listing.generation,
      indexOfSourceKey: (key) => {
        indices ??= new Map(originsIn(listing).map((item, at) => [keys.of(item), listing.placeholders.prepend + at]));
        return indices.get(key);
      },
      positionOf: positionsIn(listing),
      isDivider: (index) => (origins ??= originsIn(listing))[index - listing.placeholders.prepend] === undefined,
      keyOf: keys.isGiven ? this.#keyOfRows(listing) : undefined,
      owner: this.#derivation.isEditable ? this.#ownerOf(listing) : undefined,
      offerKeyOf: (keyOf) => {
        if (keys.isDefault && this.#suitsSourceItems(keyOf, listing)) this.#loader.borrowKeyOf(keyOf);
      },
    };
  }

  /** A row has the key of the source item that it stands for. `keyOf` never sees a separator or a mapped item. */
  #keyOfRows({ chunks }: Listing<unknown>): (row: unknown) => unknown {
    const { keys } = this.#loader.edits;
    if (!this.#derivation.isDerived) return keys.of;
    for (const chunk of chunks) {
      if (this.#keyedChunks.has(chunk)) continue;
      this.#keyedChunks.add(chunk);
      chunk.items.forEach(
        (row, at) => Object(row) === row && this.#rowKeys.set(row as object, keys.of(chunk.origins![at])),
      );
    }
    return (row) => this.#rowKeys.get(row as object);
  }

  /**
   * A list's `keyOf` is written for its rows. After `map`, it must first give a row and its source item the same key.
   */
  #suitsSourceItems(keyOf: (row: unknown) => unknown, { chunks }: Listing<unknown>): boolean {
    if (!this.#derivation.isReshaped) return true;
    const chunk = chunks.find(({ origins }) => origins!.some((origin) => origin != null));
    try {
      return !!chunk?.origins!.every((origin, at) => origin == null || keyOf(origin) === keyOf(chunk.items[at]));
    } catch {
      return false;
    }
  }

  #ownerOf(listing: Listing<unknown>): ItemOwner<unknown> {
    const { placeholders } = listing;
    const { keys, editor } = this.#loader.edits;
    let origins: unknown[] | undefined;
    const loadedOrigins = (): unknown[] => (origins ??= originsIn(listing));
    const isLoaded = (index: number): boolean => index - placeholders.prepend in loadedOrigins();
    const keyAt = (index: number): unknown => keys.forEdit(loadedOrigins()[index - placeholders.prepend]);
    const length = (): number => placeholders.prepend + loadedOrigins().length + placeholders.append;
    const canEdit = (index: number): boolean => editor.isLoaded(keyAt(index));

    const expectEditable = (index: number): void => {
      if (canEdit(index)) return;
      const reason = isLoaded(index) ? 'does not stand for one source item with a key' : 'is not loaded';
      throw new RangeError(`binder-list: the row at index ${index} ${reason}, so it cannot be edited.`);
    };

    /** The source index of the gap before a row. Rows that are no source items, such as separators, are passed over. */
    const gapBefore = (index: number): number => {
      const { prepend, append } = placeholders;
      for (let at = index; isLoaded(at); at++) if (canEdit(at)) return editor.indexOf(keyAt(at));
      return index < prepend ? index : editor.length - Math.min(append, length() - index);
    };

    return {
      canEdit,
      refusalOf: (item) => {
        if (this.#derivation.isReshaped) return MAPPED_ROWS;
        const key = keys.forEdit(item);
        if (key === undefined) return 'the pager needs a key for each item that it is given.';
        return editor.isLoaded(key) ? 'the pager has an item with the key of the one that it is given.' : undefined;
      },
      splice: (index, count, added) => {
        if (added.length && this.#derivation.isReshaped) throw new Error(`binder-list: ${MAPPED_ROWS}`);
        const rows = Array.from({ length: Math.min(count, length() - index) }, (_, at) => index + at);
        // Separators in a range go with their items.
        const removed = rows.filter((row) => !isLoaded(row) || canEdit(row));
        (removed.length ? removed : rows).forEach(expectEditable);
        if (rows.length === 1 && added.length === 1) return void editor.update(keyAt(index), () => added[0]);
        if (added.length) editor.insertAll(gapBefore(index), added);
        for (const row of removed) editor.remove(keyAt(row));
      },
      move: (from, to) => {
        expectEditable(from);
        if (from === to) return;
        const gap = gapBefore(to > from ? to + 1 : to);
        editor.move(keyAt(from), gap > editor.indexOf(keyAt(from)) ? gap - 1 : gap);
      },
    };
  }
}

/** The source item that each loaded row stands for, if any. */
function originsIn({ chunks }: Listing<unknown>): unknown[] {
  return chunks.flatMap((chunk) => chunk.origins ?? chunk.items);
}

function positionsIn({ chunks, placeholders, start, end }: Listing<unknown>): (index: number) => number {
  let positions: number[] | undefined;
  return (index) => {
    positions ??= chunks.flatMap((chunk) => chunk.positions);
    const offset = index - placeholders.prepend;
    return offset < 0 ? start + offset : (positions[offset] ?? end + offset - positions.length);
  };
}
