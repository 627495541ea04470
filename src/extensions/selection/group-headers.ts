import { bisect } from '../../contract/bisect.js';
import { loadedRangeOf, type IndexedItems } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { runInSlices } from '../../contract/run-in-slices.js';
import { askedRoleOf, type GroupLabels } from '../accessibility/list-traits.js';
import { spokenText } from '../accessibility/spoken-text.js';
import { FOCUSABLE } from '../common/own-row.js';
import { setAttribute } from '../common/set-attribute.js';

/**
 * Treats the sticky headers of a listbox as a `<select>` does the labels of its groups: they are not options, are not
 * counted, and are spoken when the focus enters their group.
 */
export class GroupHeaders<Item> implements GroupLabels {
  #counted?: IndexedItems<Item>;
  #counting?: AbortController;
  /** The labels' indices, in order. In a long list they are those of the previous items until the count is done. */
  #indices: number[] = [];
  #described?: { readonly element: Element; readonly header?: ListRow<Item> };
  readonly #list: ListContext<Item>;

  constructor(
    list: ListContext<Item>,
    private readonly canSelect: (index: number) => boolean,
  ) {
    this.#list = list;
    const onFocusIn = ({ target }: FocusEvent): void => {
      const row = list.rowOf(target);
      if (row?.element === target) this.describe(row);
    };
    list.content.addEventListener('focusin', onFocusIn, { signal: list.signal });
    list.signal.addEventListener('abort', () => this.#counting?.abort());
  }

  has(index: number): boolean {
    const list = this.#list;
    return (
      hasStickyRows(list) &&
      !!list.binderAt(index).sticky &&
      (askedRoleOf(list.host) ?? 'listbox') === 'listbox' &&
      !this.canSelect(index)
    );
  }

  countBefore(index: number): number {
    if (this.#counted !== this.#list.items && hasStickyRows(this.#list)) this.#count();
    return bisect(this.#indices.length, (at) => this.#indices[at] >= index);
  }

  optionFrom(index: number, direction: number): number {
    const exists = (at: number): boolean => at >= 0 && at < this.#list.items.length;
    while (direction && this.has(index) && exists(index + direction)) index += direction;
    return index;
  }

  forgetCount(): void {
    this.#counted = undefined;
  }

  /** A listbox allows no children but options. A label that holds a control stays exposed for the control's sake. */
  hideLabels(): void {
    for (const { binder, element, index } of this.#list.rows) {
      if (binder.sticky)
        setAttribute(element, 'aria-hidden', this.has(index) && !element.querySelector(FOCUSABLE) && 'true');
    }
  }

  detach({ binder, element }: ListRow<Item>): void {
    if (binder.sticky) element.removeAttribute('aria-hidden');
    if (element === this.#described?.element) element.removeAttribute('aria-description');
  }

  #count(): void {
    const list = this.#list;
    const { start, end } = loadedRangeOf((this.#counted = list.items));
    const indices: number[] = [];
    this.#counting?.abort();
    const { signal } = (this.#counting = new AbortController());
    const step = (at: number): unknown =>
      list.binderAt(start + at).sticky && this.has(start + at) && indices.push(start + at);
    const counting = runInSlices(end - start, step, signal)?.then(() => {
      if (signal.aborted) return;
      this.#indices = indices;
      list.requestPass();
    });
    if (!counting) this.#indices = indices;
  }

  describe(row: ListRow): void {
    const list = this.#list;
    if (!hasStickyRows(list)) return;
    const index = this.#indices[this.countBefore(row.index) - 1];
    const header = index < list.items.length && this.has(index) ? list.render(index) : undefined;
    const before = this.#described;
    this.#described = { element: row.element, header };
    before?.element.removeAttribute('aria-description');
    const isEntering = header && header !== before?.header;
    if (isEntering) row.element.setAttribute('aria-description', spokenText(header.element.firstElementChild!));
  }
}

/** A binder that only a selector gives is known once it has shown a row. */
export function hasStickyRows<Item>({ host, content }: Pick<ListContext<Item>, 'host' | 'content'>): boolean {
  return (
    content.hasAttribute('data-sticky') ||
    host.binders.values().some((match) => typeof match !== 'function' && match.sticky)
  );
}
