import type { LoadState, LoadType } from '../../paging/index.js';
import type { ListContext } from '../../contract/list-context.js';
import { LoadStateBox, type Place } from './load-state-box.js';
import { pagingMessages, type PagingMessages } from './paging-messages.js';

export interface SideState extends LoadState {
  readonly side: LoadType;
}

/** The load state that each box shows. */
export interface StatusPlan {
  /** Shown instead of the rows, in the `loading` or the `error` slot. */
  readonly whole?: SideState;
  readonly start?: SideState;
  readonly end?: SideState;
  /** The row at the end stays in view wherever the list is scrolled to. */
  readonly pinned?: boolean;
  /**
   * More items may load at the end. Space for the load-state row is reserved, so that nothing moves when the row
   * appears.
   */
  readonly reservesEnd?: boolean;
}

/** Shows the load states of a pager or of `has-more`. */
export class LoadStatus<Item> {
  readonly #list: ListContext<Item>;
  readonly #options: { readonly messages?: Partial<PagingMessages> };
  readonly #load: () => void;
  readonly #boxes: Record<Place, LoadStateBox<Item>>;
  #shape = '';

  constructor(list: ListContext<Item>, options: { readonly messages?: Partial<PagingMessages> }, load: () => void) {
    const [whole, start, end] = (['whole', 'start', 'end'] as const).map((place) => new LoadStateBox(list, place));
    this.#list = list;
    this.#options = options;
    this.#load = load;
    this.#boxes = { whole, start, end };
    list.content.after(whole.element);
    list.head.append(start.element);
    list.tail.prepend(end.element);
    list.signal.addEventListener('abort', () => {
      for (const { element } of [start, end]) this.#holdSpaceUntilNextPass(element);
      this.release();
      for (const { element } of [whole, start, end]) element.remove();
      list.tail.style.removeProperty('--_footer');
    });
  }

  get messages(): PagingMessages {
    const given = Object.entries(this.#options.messages ?? {}).filter(([, message]) => message != null);
    return { ...pagingMessages, ...Object.fromEntries(given) };
  }

  /**
   * Call this after a pass. Removing a load-state row before the new page is rendered would shorten the content, and
   * the browser would move the scroll position back.
   */
  show(plan: StatusPlan): void {
    const { messages } = this;
    const texts = { idle: messages.loadMore, loading: messages.loading, error: messages.loadFailed };
    for (const [place, box] of Object.entries(this.#boxes)) {
      const state = plan[place as Place];
      const item = state && { ...state, message: texts[state.status], load: this.#load };
      box.show(item, messages, place === 'end' && plan.reservesEnd);
    }
    this.#pin(!!plan.pinned);

    const shape = `${plan.start?.status} ${plan.end?.status} ${plan.reservesEnd}`;
    if (shape !== this.#shape) this.#list.requestPass();
    this.#shape = shape;
  }

  /** Destroys the binder's views, as a disconnected list does with its rows. */
  release(): void {
    for (const box of Object.values(this.#boxes)) box.release();
  }

  /**
   * Holds a removed box's space until the next pass. An app turns `has-more` off as it assigns the last page, and the
   * content must not shrink before that page is rendered.
   */
  #holdSpaceUntilNextPass(box: HTMLElement): void {
    const { host, viewport } = this.#list;
    const size = viewport.horizontal ? box.offsetWidth : box.offsetHeight;
    if (!size) return;
    const spacer = document.createElement('div');
    spacer.style[viewport.horizontal ? 'width' : 'height'] = `${size}px`;
    box.after(spacer);
    queueMicrotask(() => {
      spacer.remove();
      host.requestUpdate();
      host.performUpdate();
    });
  }

  #pin(pinned: boolean): void {
    const { tail, viewport } = this.#list;
    const { element } = this.#boxes.end;
    element.classList.toggle('pinned', pinned);
    if (!pinned) return;
    const size = viewport.horizontal ? 'offsetWidth' : 'offsetHeight';
    tail.style.setProperty('--_footer', `${tail[size] - element[size]}px`);
  }
}
