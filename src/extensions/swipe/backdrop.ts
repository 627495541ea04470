import { css, type CSSResult } from '@lit/reactive-element';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { scaleOf, toOffset } from '../gestures/axes.js';

export const backdropStyles: CSSResult = css`
  #backdrop {
    position: absolute;
    display: grid;
    pointer-events: none;
  }
`;

/**
 * Shows the `swipe-start` or the `swipe-end` slot in the area that a swiped row uncovers. All rows share one backdrop.
 */
export class Backdrop<Item> {
  readonly element: HTMLElement;
  readonly #slot = document.createElement('slot');
  readonly #list: ListContext<Item>;

  constructor(list: ListContext<Item>) {
    this.#list = list;
    const box = (this.element = list.host.ownerDocument.createElement('div'));
    Object.assign(box, { id: 'backdrop', hidden: true, inert: true, ariaHidden: 'true' });
    list.content.prepend(box);
  }

  /** Places the backdrop under `row`, clipped to the area that the row uncovers when it has moved `distance` px. */
  show({ element: row }: ListRow<Item>, distance: number): void {
    const { viewport, content, host } = this.#list;
    const { x, y } = toOffset(viewport, { along: 0, across: distance });
    const [place, origin, scale] = [row.getBoundingClientRect(), content.getBoundingClientRect(), scaleOf(host)];
    const covered = (length: number): string => (length > 0 ? `calc(100% - ${length}px)` : '0');
    Object.assign(this.element.style, {
      top: `${(place.top - origin.top) / scale - y}px`,
      left: `${(place.left - origin.left) / scale - x}px`,
      width: `${place.width / scale}px`,
      height: `${place.height / scale}px`,
      clipPath: `inset(${covered(-y)} ${covered(x)} ${covered(y)} ${covered(-x)})`,
    });
    this.#slot.name = distance < 0 ? 'swipe-start' : 'swipe-end';
    if (!this.#slot.parentNode) this.element.append(this.#slot);
    this.element.hidden = !distance;
  }

  hide(): void {
    this.element.hidden = true;
  }
}
