import { sameSequence } from '../../contract/same-sequence.js';
import type { BinderList, ListContext, ListRow } from '../../index.js';
import { traitsOf } from '../../extensions/accessibility/list-traits.js';
import { passes } from './passes.js';
import { typeOf } from './type-of.js';

/**
 * Detects that the app changed its array in place. The list reads the array live, so only its length and the rendered
 * rows can be out of date. Inside a reactive effect, each check subscribes to exactly the state that it reads.
 */
export class ItemWatch {
  /** Increases each time this class assigns the list's items. */
  revision = 0;
  readonly #list: BinderList;
  readonly #context: ListContext;
  readonly #types = new WeakMap<ListRow, unknown>();
  /**
   * The value of `list.items` after the app's items were assigned. An edit in the list replaces `list.items` with
   * another array.
   */
  #assigned: readonly unknown[];
  #lastProp: unknown;
  #length = 0;
  #copy?: readonly unknown[];
  /** True until the list has rendered the assigned items. Comparing the rows before that would find false changes. */
  #awaitsPass = false;

  constructor(list: BinderList, context: ListContext) {
    this.#list = list;
    this.#context = context;
    this.#assigned = list.items;
  }

  /** Whether the list has edited the items, and the app has not yet assigned the result. */
  get isEdited(): boolean {
    return this.#list.items !== this.#assigned;
  }

  assign(items: Iterable<unknown> | null | undefined): void {
    this.#setItems(items);
    this.#assigned = this.#list.items;
    this.#length = this.#assigned.length;
    this.#copy = undefined;
  }

  /**
   * Returns the array that was assigned before if `items` is only a copy of it, and otherwise `items`. An app that
   * makes its array in each render would otherwise be sent `items-change`, render again, and loop for ever.
   */
  stabilize<Items>(items: Items): Items {
    const before = this.#lastProp;
    this.#lastProp = items;
    if (!Array.isArray(items) || !Array.isArray(before) || items === this.#assigned) return items;
    // A new array from the app overrides the list's own edits, even if it equals the array from before them.
    if (this.isEdited && items !== before) return items;
    return sameSequence(items, this.#assigned) ? (this.#assigned as Items) : items;
  }

  afterPass(): void {
    for (const row of this.#context.rows) {
      if (this.#awaitsPass || !this.#types.has(row)) this.#types.set(row, typeOf(this.#list, row.item));
    }
    this.#awaitsPass = !!this.#context.items.ready;
  }

  /** Reassigns the items if their length or a rendered row is out of date. It reads only the rendered items. */
  checkRows(): void {
    if (this.#list.pager) return;
    if (this.#assigned.length !== this.#length) this.assign(this.#assigned);
    else if (!this.#awaitsPass && !this.#list.isUpdatePending && this.#context.rows.some(this.#isStale))
      this.#reassign();
  }

  /**
   * Compares all the items with a copy, because a filter and a tree do not read the array live. React and Angular need
   * this, since they do not track changes inside an array.
   */
  checkCopied(): void {
    const { items } = this.#list;
    const { filterOptions, filtersItself } = traitsOf(this.#list);
    const isCopied = this.#list.filter || filterOptions || filtersItself;
    if (isCopied && this.#copy && sameSequence(this.#copy, items)) return;
    if (isCopied && this.#copy) this.#reassign();
    this.#copy = isCopied ? items.slice() : undefined;
  }

  /** Assigning the same array again makes the list read it again. */
  #reassign(): void {
    this.#setItems(this.#list.items);
  }

  #setItems(items: Iterable<unknown> | null | undefined): void {
    this.#list.items = items;
    this.#awaitsPass = true;
    this.revision++;
  }

  readonly #isStale = (row: ListRow): boolean => {
    const { filter } = this.#list;
    // An extension may show other items than the array's, so the row is compared with what the list shows.
    // In a tree, that includes the ancestors of a match, which need not pass the filter themselves.
    const { items } = this.#context;
    const belongs = filter && !items.placeOf ? passes(filter, row.item) : Object.is(items.peek(row.index), row.item);
    return !belongs || (this.#types.has(row) && !Object.is(this.#types.get(row), typeOf(this.#list, row.item)));
  };
}
