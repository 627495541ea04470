import { css, type CSSResult } from 'lit';
import type { ListContext, ListRow } from '../../contract/list-context.js';

export const placeholderStyles: CSSResult = css`
  ::slotted(binder-item:where([skeleton])) {
    height: var(--binder-list-placeholder-size, var(--_learnt, 3em));
  }
  :host([orientation='horizontal' i]) ::slotted(binder-item:where([skeleton])) {
    height: auto;
    min-height: var(--_learnt-across, 3em);
  }
  :host([orientation='horizontal' i]:where(:not([layout='pages' i]))) ::slotted(binder-item:where([skeleton])) {
    width: var(--binder-list-placeholder-size, var(--_learnt, 6em));
  }
  ::slotted(binder-item[skeleton])::before {
    content: '';
    position: absolute;
    inset: min(0.75em, 25%);
    /* Transparent, except in forced colours, which drop the background. */
    border: 1px solid transparent;
    border-radius: 0.375em;
    background: var(--binder-list-placeholder-color, color-mix(in srgb, currentColor 10%, transparent));
  }
`;

/** Gives the placeholders that have no binder a look, and the size that the rows in their place are likely to have. */
export class Placeholders<Item> {
  readonly #list: ListContext<Item>;
  #learnt?: { readonly size: number; readonly across: number };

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
      // The list has reported it, and a selector that throws must not turn paging off.
    }
    if (custom) return;
    element.toggleAttribute('skeleton', true);
    this.#size(row);
  }

  detach({ placeholder, element }: ListRow<Item>): void {
    if (!placeholder) return;
    for (const name of ['skeleton', 'aria-busy', 'aria-label']) element.removeAttribute(name);
  }

  /** Takes the median of the rendered rows, which the odd separator does not sway. Shown placeholders keep their size. */
  learn(): void {
    const { rows, viewport, lanes } = this.#list;
    const sizes = rows.filter((row) => !row.placeholder && row.span === 1 && row.size >= 1).map(({ size }) => size);
    if (!sizes.length) return;
    const isFirst = !this.#learnt;
    const size = sizes.sort((a, b) => a - b)[sizes.length >> 1];
    // A horizontal list may take its height from its rows, and must keep it among placeholders.
    this.#learnt = { size, across: lanes > 1 ? 0 : viewport.crossSize };
    if (isFirst) for (const row of rows) if (row.placeholder) this.#size(row);
  }

  #size({ element }: ListRow<Item>): void {
    if (!this.#learnt) return;
    element.style.setProperty('--_learnt', `${this.#learnt.size}px`);
    element.style.setProperty('--_learnt-across', `${this.#learnt.across}px`);
  }
}
