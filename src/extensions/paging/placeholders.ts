import { css, type CSSResult } from '@lit/reactive-element';
import type { ListContext, ListRow } from '../../contract/list-context.js';

export const placeholderStyles: CSSResult = css`
  ::slotted(binder-item:where([skeleton])) {
    height: var(--binder-list-placeholder-size, var(--_typical, 3em));
  }
  :host([orientation='horizontal' i]) ::slotted(binder-item:where([skeleton])) {
    height: auto;
    min-height: var(--_typical-across, 3em);
  }
  :host([orientation='horizontal' i]:where(:not([layout='pages' i]))) ::slotted(binder-item:where([skeleton])) {
    width: var(--binder-list-placeholder-size, var(--_typical, 6em));
  }
  /* Orca takes a custom element that has a name and no text for an image. */
  ::slotted(binder-item[placeholder])::after {
    content: attr(aria-label);
    position: absolute;
    inset: 0 auto auto 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    white-space: nowrap;
    clip-path: inset(50%);
  }
  ::slotted(binder-item[skeleton])::before {
    content: '';
    position: absolute;
    inset: min(0.75em, 25%);
    /* The border shows only in forced colours, which remove the background. */
    border: 1px solid transparent;
    border-radius: 0.375em;
    background: var(--binder-list-placeholder-color, color-mix(in srgb, currentColor 10%, transparent));
  }
`;

/** Styles the placeholders that have no binder, and gives them the size that the loaded rows are likely to have. */
export class Placeholders<Item> {
  readonly #list: ListContext<Item>;
  #typical?: { readonly size: number; readonly across: number };

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  attach(row: ListRow<Item>, label: string): void {
    const { element, index } = row;
    const { binders, environment } = this.#list.host;
    element.ariaBusy = 'true';
    element.ariaLabel = label;
    let custom;
    try {
      custom = binders.lookUp('placeholder', undefined, environment, index);
    } catch {
      // The list has already reported the error, and a selector that throws must not turn paging off.
    }
    if (custom) return;
    element.toggleAttribute('skeleton', true);
    this.#size(row);
  }

  detach({ placeholder, element }: ListRow<Item>): void {
    if (!placeholder) return;
    for (const name of ['skeleton', 'aria-busy', 'aria-label']) element.removeAttribute(name);
  }

  /**
   * Sizes new placeholders by the median of the rendered rows, which an occasional separator does not affect.
   * Placeholders that already have a measured size keep it.
   */
  updateTypicalSize(): void {
    const { rows, viewport, lanes } = this.#list;
    const sizes = rows.filter((row) => !row.placeholder && row.span === 1 && row.size >= 1).map(({ size }) => size);
    if (!sizes.length) return;
    const isFirst = !this.#typical;
    const size = sizes.sort((a, b) => a - b)[sizes.length >> 1];
    // A horizontal list may get its height from its rows, and must not collapse when it shows only placeholders.
    this.#typical = { size, across: lanes > 1 ? 0 : viewport.crossSize };
    if (isFirst) for (const row of rows) if (row.placeholder) this.#size(row);
  }

  #size({ element }: ListRow<Item>): void {
    if (!this.#typical) return;
    element.style.setProperty('--_typical', `${this.#typical.size}px`);
    element.style.setProperty('--_typical-across', `${this.#typical.across}px`);
  }
}
