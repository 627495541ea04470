import type { LoadStateItem } from './paging-events.js';
import type { PagingMessages } from './paging-messages.js';

/**
 * The default content of a load-state row: a spinner, a message and a button. Without an item it is blank, at the same
 * size. The message is announced by the box, since a live region that appears together with its text may stay silent.
 */
export class LoadNotice {
  readonly element = create('div', { class: 'notice', part: 'load-state' });
  readonly #spinner = create('span', { class: 'spinner', part: 'spinner' });
  readonly #message = create('span', { role: 'status', 'aria-live': 'off', part: 'load-message' });
  /** Keeps the two texts apart for whatever reads the notice as one. */
  readonly #space = document.createTextNode(' ');
  readonly #button = create('button', { type: 'button', part: 'load-button', 'data-action': 'load' });

  show(item: LoadStateItem | undefined, messages: PagingMessages): void {
    const status = item?.status;
    setText(this.#message, status === 'idle' ? '' : item?.message);
    setText(this.#button, status === 'error' ? messages.retry : messages.loadMore);
    if (status === 'loading') setChildren(this.element, this.#spinner, this.#message);
    else if (status) setChildren(this.element, this.#message, this.#space, this.#button);
    else setChildren(this.element, this.#message);
  }
}

/** Leaves children that are right already alone, so that they keep their focus and their animation. */
export function setChildren(parent: Element, ...children: Node[]): void {
  const isSame =
    children.length === parent.childNodes.length && children.every((child, at) => child === parent.childNodes[at]);
  if (!isSame) parent.replaceChildren(...children);
}

function setText(element: Element, text = ''): void {
  if (element.textContent !== text) element.textContent = text;
}

function create(tag: string, attributes: Record<string, string>): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}
