import { loadedRangeOf } from '../../contract/indexed-items.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { IndexRange } from '../../contract/layout.js';
import type { ListContext } from '../../contract/list-context.js';
import { pagesOf, type Pages, type Side } from '../paging/pages.js';
import { distanceTo, indexFrom, locate, sideOf, type Place } from './places.js';
import { bulkRule, type SelectionRule } from './selectable.js';

/** A range loads at most this many of the source's items. */
const MAX_LOADED = 10_000;

/** The server may have added items since the anchor was seen, so it is looked for this far beyond its position. */
const MAX_SEARCHED = 1000;

/** The keys that a range has gained and lost. A key that is in both stays. */
interface Growth {
  readonly gained: unknown[];
  readonly lost: unknown[];
}

/** A range of a pager's rows, which gains its keys as their pages arrive. */
export class PagedRange<Item> {
  /** The keys that are known so far, with their positions. */
  readonly keys = new Map<unknown, number>();
  /** A range that has `failed` goes on after a retry. One that is `refused` is too long to load. */
  status: 'loading' | 'failed' | 'refused' | 'complete' = 'loading';
  /** The indices that the pager should keep or load for this range. */
  needed?: IndexRange;
  readonly #list: ListContext<Item>;
  readonly #rule: SelectionRule<Item>;
  readonly #isForward: boolean;

  /** The anchor must be loaded, or have been seen in this pager. The range keeps both places up to date. */
  constructor(
    list: ListContext<Item>,
    rule: SelectionRule<Item>,
    readonly anchor: Place,
    readonly end: Place,
    previous?: PagedRange<Item>,
  ) {
    this.#list = list;
    this.#rule = rule;
    const { items } = list;
    for (const place of [anchor, end]) locate(this.#list, place);
    const [from, to] = [anchor.seen!.position, end.seen!.position];
    this.#isForward = from === to ? anchor.index <= end.index : from < to;
    // What the previous range from this anchor has selected need not be loaded again in order to stay selected.
    const hasTurned = previous && previous.#isForward !== this.#isForward;
    for (const [key, position] of previous?.keys ?? []) {
      const isInside = !hasTurned && (this.#isForward ? position < to : position > to);
      if (sideOf(items, position) && (isInside || isSameKey(key, anchor.key))) this.keys.set(key, position);
    }
  }

  get isOpen(): boolean {
    return this.status === 'loading' || this.status === 'failed';
  }

  get #pages(): Pages {
    return pagesOf(this.#list.items)!;
  }

  /** Brings the range in line with the loaded items, and returns the keys that it has gained and lost. */
  update(): Growth {
    const { anchor, end } = this;
    const { items } = this.#list;
    const [hasAnchor, hasEnd] = [locate(this.#list, anchor), locate(this.#list, end)];
    const [low, high] = this.#isForward ? [anchor, end] : [end, anchor];
    const [hasLow, hasHigh] = this.#isForward ? [hasAnchor, hasEnd] : [hasEnd, hasAnchor];
    const first = hasLow ? low.index : indexFrom(items, low.seen!.position);
    const last = hasHigh ? high.index : indexFrom(items, high.seen!.position) - 1;
    this.needed = hasAnchor && hasEnd ? { first, last } : undefined;
    if (!this.isOpen) return { gained: [], lost: [] };

    const wanted = [
      hasAnchor ? undefined : this.#sideOfAnchor(),
      hasEnd ? undefined : sideOf(items, end.seen!.position),
    ];
    const sides = (['prepend', 'append'] as const).filter(
      (side) => wanted.includes(side) && this.#pages.outlook(side) !== 'ended',
    );
    if (!hasAnchor && !sides.length) return this.#shrinkToEnd();

    const loaded = loadedRangeOf(items);
    const missing = distanceTo(items, 'prepend', low.seen!.position) + distanceTo(items, 'append', high.seen!.position);
    if (!sides.length) this.status = 'complete';
    else if (missing > MAX_LOADED) this.status = 'refused';
    else {
      this.status = sides.some((side) => this.#pages.outlook(side) === 'failed') ? 'failed' : 'loading';
      // An access further out would make the pager jump there, away from the rows on screen.
      this.needed = {
        first: sides.includes('prepend') ? loaded.start - 1 : first,
        last: sides.includes('append') ? loaded.end : last,
      };
    }
    return { gained: this.#collect(first, last), lost: [] };
  }

  /** An item has another key, or without `to` is gone. */
  rekey(from: unknown, to: unknown): void {
    const position = this.keys.get(from);
    this.keys.delete(from);
    if (to === undefined) return;
    if (position !== undefined) this.keys.set(to, position);
    for (const place of [this.anchor, this.end]) if (isSameKey(place.key, from)) place.key = to;
  }

  /** The anchor's item is gone, so the range starts where it ends. */
  #shrinkToEnd(): Growth {
    const lost = [...this.keys.keys()];
    const { index } = Object.assign(this.anchor, this.end);
    this.keys.clear();
    this.status = 'complete';
    this.needed = undefined;
    return { gained: locate(this.#list, this.end) ? this.#collect(index, index) : [], lost };
  }

  #collect(first: number, last: number): unknown[] {
    const { items, keyOf } = this.#list;
    const takes = bulkRule(this.#list, this.#rule);
    const gained: unknown[] = [];
    for (let index = first; index <= last; index++) {
      const item = items.peek(index);
      if (item == null) continue;
      const key = keyOf(item);
      if (this.keys.has(key) || !takes(index)) continue;
      this.keys.set(key, this.#pages.positionOf(index));
      gained.push(key);
    }
    return this.#isForward ? gained : gained.reverse();
  }

  /** Where to look for an anchor that is not loaded, or nothing if it has been looked for far enough. */
  #sideOfAnchor(): Side | undefined {
    const { items } = this.#list;
    const { position } = this.anchor.seen!;
    const [outward, step] = this.#isForward ? (['prepend', -1] as const) : (['append', 1] as const);
    return (
      sideOf(items, position) ?? (distanceTo(items, outward, position + step * MAX_SEARCHED) ? outward : undefined)
    );
  }
}
