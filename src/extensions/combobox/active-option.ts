import type { ListContext, ListRow } from '../../contract/list-context.js';
import { announce } from '../accessibility/announce.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { spokenText } from '../accessibility/spoken-text.js';
import { isLive } from '../common/live-rows.js';
import { selectionModeOf } from '../common/selection-mode.js';
import { goToRow } from '../keyboard/active-row.js';
import { canLink, link } from './link-by-id.js';

const OUT_OF_REACH =
  'aria-activedescendant cannot point into the shadow root that holds the list. Put the list in the same tree as its field.';

/** The option that a combobox's keys act on, while the focus stays in the field. */
export class ActiveOption<Item> {
  row?: ListRow<Item>;
  #marked?: HTMLElement;
  readonly #list: ListContext<Item>;

  constructor(
    list: ListContext<Item>,
    private readonly input: HTMLElement,
  ) {
    this.#list = list;
  }

  set(row: ListRow<Item> | undefined): void {
    if (row === this.row) return;
    this.row = row;
    this.#mark(row?.element);
    if (row) traitsOf(this.#list.host).labels?.describe(row);
    link(this.input, 'aria-activedescendant', row?.element);
    if (row && !canLink(this.input, row.element)) this.#speak(row);
  }

  /** Makes the option at `index` active, or the next in `direction` that is an option, and scrolls to it. */
  moveTo(index: number, direction: number): void {
    goToRow(this.#list, index, direction, (row) => this.set(row));
  }

  /** After a pass: follows the option to the row that shows it now. A placeholder gives way to the item that loaded. */
  follow(): void {
    const list = this.#list;
    const { row } = this;
    if (!row || isLive(list, row)) return;
    this.set(row.placeholder ? list.rowAt(row.index) : list.rows.find(({ key }) => key === row.key));
  }

  /** The row's element is about to be reused, though `follow` may still find the option in another row. */
  detach(row: ListRow<Item>): void {
    if (row === this.row) this.#mark(undefined);
  }

  /** A screen reader cannot follow the field to the option, so it is at least told the option's text. */
  #speak({ element }: ListRow<Item>): void {
    const list = this.#list;
    list.report('combobox()', OUT_OF_REACH);
    announce(list.host, spokenText(element));
  }

  #mark(element: HTMLElement | undefined): void {
    // In a list with a selection, `aria-selected` tells which items are selected, and is left alone.
    const ownsSelected = !selectionModeOf(this.#list);
    // The next active option gets a new id, even in the same element, or a screen reader would not notice the change.
    for (const name of ['active', 'id', ...(ownsSelected ? ['aria-selected'] : [])])
      this.#marked?.removeAttribute(name);
    this.#marked = element;
    element?.toggleAttribute('active', true);
    if (ownsSelected) element?.setAttribute('aria-selected', 'true');
  }
}
