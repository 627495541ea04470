import type { BinderOf } from '../../contract/binder.js';
import type { View, ViewMark } from '../../binders/view-pool.js';
import type { Cell } from '../../contract/layout.js';
import type { Binding } from './binding.js';
import type { ListRow, ListViewport } from '../../contract/list-context.js';

/** One item's stay in one view. */
export class RenderedRow<Item> implements ListRow<Item>, Cell {
  start = NaN;
  size = 0;
  lane = 0;
  span = 1;
  advance = 0;
  selected = false;
  touched = false;
  edited = false;
  placeholder = false;
  binding?: Binding<Item>;
  /** When the row was last found to be longer than before, other than through a click. */
  grewAt?: number;
  readonly element: HTMLElement;
  readonly binder: BinderOf;
  #writtenStart?: number;

  constructor(
    readonly view: View,
    public item: Item,
    public index: number,
    public key: unknown,
  ) {
    this.element = view.element;
    this.binder = view.binder;
  }

  /** Sets a state attribute. Returns whether it changed. */
  mark(name: ViewMark, on: boolean): boolean {
    if (!!this.view[name] === on) return false;
    this.view[name] = this.element.toggleAttribute(name, on);
    return true;
  }

  /** Sets the size across the list, which must be in place before the row is measured, and the lane. */
  writeAcross(lanes: number, { horizontal, gap }: ListViewport): void {
    const layout = lanes > 1 ? `${horizontal} ${this.lane} ${this.span} ${lanes} ${gap}` : horizontal;
    if (layout === (this.view.layout ?? false)) return;
    this.view.layout = layout;
    const share = (count: number): string => `(100% + ${gap}px) * ${count / lanes}`;
    const size = lanes > 1 ? `calc(${share(this.span)} - ${gap}px)` : '';
    const { style } = this.element;
    style.width = horizontal ? '' : size;
    style.height = horizontal ? size : '';
    style[horizontal ? 'top' : 'insetInlineStart'] = lanes > 1 ? `calc(${share(this.lane)})` : '';
    this.#writtenStart = undefined;
  }

  /**
   * Rows are placed with insets rather than a transform. Insets follow `dir` by themselves, snap to whole pixels
   * without seams, and leave transforms to animations and fixed positioning to the menus inside a row.
   */
  writeStart({ horizontal }: ListViewport): void {
    if (Math.abs(this.start - this.#writtenStart!) < 0.001) return;
    this.#writtenStart = this.start;
    this.element.style[horizontal ? 'insetInlineStart' : 'top'] = `${this.start}px`;
  }
}
