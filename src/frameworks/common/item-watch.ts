import type { BinderList, ListContext, ListRow } from '../../index.js';
import { sameSequence } from './same.js';
import { typeOf } from './type-of.js';

/** A filter is run on this many items to learn which state it reads. More would block on a long list. */
const FILTER_SAMPLE = 2000;

/**
 * Notices that the app changed its array in place. The list reads the array live, so only its length and what is on
 * screen can be out of date. Inside a reactive effect, each check subscribes to exactly what it reads.
 */
export class ItemWatch {
  /** Counts the times that the list was told of a change. */
  revision = 0;
  readonly #list: BinderList;
  readonly #context: ListContext;
  readonly #types = new WeakMap<ListRow, unknown>();
  /** What the list made of the app's items. Once it has edited them, `list.items` is another array. */
  #given: readonly unknown[];
  #offered: unknown;
  #length = 0;
  #filtered?: readonly unknown[];
  /** The rows are known to be behind, so comparing them says nothing. */
  #awaitsPass = false;

  constructor(list: BinderList, context: ListContext) {
    this.#list = list;
    this.#context = context;
    this.#given = list.items;
  }

  /** The list has reordered or edited the items, and the app has not handed them back. */
  get isEdited(): boolean {
    return this.#list.items !== this.#given;
  }

  assign(items: Iterable<unknown> | null | undefined): void {
    this.#tell(items);
    this.#given = this.#list.items;
    this.#length = this.#given.length;
    this.#filtered = undefined;
  }

  /**
   * The array to give in place of `items`: the earlier one, if this is only a copy of it. An app that makes its array
   * in each render would otherwise be sent `items-change`, render again, and so on for ever.
   */
  steady<Items>(items: Items): Items {
    const before = this.#offered;
    this.#offered = items;
    if (!Array.isArray(items) || !Array.isArray(before) || items === this.#given) return items;
    // A new array undoes the list's own edits, whatever it holds.
    if (this.isEdited && items !== before) return items;
    return sameSequence(items, this.#given) ? (this.#given as Items) : items;
  }

  passed(): void {
    for (const row of this.#context.rows) {
      if (this.#awaitsPass || !this.#types.has(row)) this.#types.set(row, typeOf(this.#list, row.item));
    }
    this.#awaitsPass = !!this.#context.items.ready;
  }

  /** Costs as much as there are rows. */
  checkRows(): void {
    if (this.#list.pager) return;
    if (this.#given.length !== this.#length) this.assign(this.#given);
    else if (!this.#awaitsPass && !this.#list.isUpdatePending && this.#context.rows.some(this.#isStale)) this.#review();
  }

  /** For frameworks that check and do not subscribe. With a filter, a change anywhere can show or hide an item. */
  checkFiltered(): void {
    const { filter, items } = this.#list;
    if (filter && this.#filtered && sameSequence(this.#filtered, items)) return;
    if (filter && this.#filtered) this.#review();
    this.#filtered = filter && items.slice();
  }

  /** For a reactive effect of its own, which runs again, and so filters again, when what the filter reads changes. */
  followFilter(items: unknown, filter: unknown): void {
    if (typeof filter !== 'function' || !items) return;
    let count = 0;
    for (const item of Array.isArray(items) ? items : this.#list.items) {
      passes(filter as Filter, item);
      if (++count === FILTER_SAMPLE) break;
    }
    this.#review();
  }

  /** The same array, assigned again, makes the list look at it afresh. */
  #review(): void {
    this.#tell(this.#list.items);
  }

  #tell(items: Iterable<unknown> | null | undefined): void {
    this.#list.items = items;
    this.#awaitsPass = true;
    this.revision++;
  }

  readonly #isStale = (row: ListRow): boolean => {
    const { filter, items } = this.#list;
    const belongs = filter ? passes(filter, row.item) : Object.is(items[row.index], row.item);
    return !belongs || (this.#types.has(row) && !Object.is(this.#types.get(row), typeOf(this.#list, row.item)));
  };
}

type Filter = (item: unknown) => unknown;

/** The list reports a filter that throws, and hides the item. */
function passes(filter: Filter, item: unknown): boolean {
  try {
    return !!filter(item);
  } catch {
    return false;
  }
}
