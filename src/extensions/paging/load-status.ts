import type { LoadState, LoadType } from '../../paging/index.js';
import type { ListContext } from '../../contract/list-context.js';
import { LoadStateBox, type Place } from './load-state-box.js';
import { pagingMessages, type PagingMessages } from './paging-messages.js';

export interface SideState extends LoadState {
  readonly side: LoadType;
}

/** What to show where. */
export interface StatusPlan {
  /** In place of the rows: the `loading` or the `error` slot. */
  readonly whole?: SideState;
  readonly start?: SideState;
  readonly end?: SideState;
  /** The row at the end stays in view wherever the list is scrolled to. */
  readonly pinned?: boolean;
  /** More may load at the end. The room for its row is kept meanwhile, so that nothing moves as that comes and goes. */
  readonly open?: boolean;
}

/** Shows how loading is going, for a pager and for `has-more` alike. */
export class LoadStatus<Item> {
  readonly #list: ListContext<Item>;
  readonly #options: { readonly messages?: Partial<PagingMessages> };
  readonly #load: () => void;
  readonly #boxes: Record<Place, LoadStateBox<Item>>;
  #room = '';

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
      for (const { element } of [start, end]) this.#keepRoomForOnePass(element);
      this.release();
      for (const { element } of [whole, start, end]) element.remove();
      list.tail.style.removeProperty('--_footer');
    });
  }

  get messages(): PagingMessages {
    const given = Object.entries(this.#options.messages ?? {}).filter(([, message]) => message != null);
    return { ...pagingMessages, ...Object.fromEntries(given) };
  }

  /** Call it after a pass. A row that went before the page that follows it was in would pull the scroll position back. */
  show(plan: StatusPlan): void {
    const { messages } = this;
    const texts = { idle: messages.loadMore, loading: messages.loading, error: messages.loadFailed };
    for (const [place, box] of Object.entries(this.#boxes)) {
      const state = plan[place as Place];
      const item = state && { ...state, message: texts[state.status], load: this.#load };
      box.show(item, messages, place === 'end' && plan.open);
    }
    this.#pin(!!plan.pinned);

    const room = `${plan.start?.status} ${plan.end?.status} ${plan.open}`;
    if (room !== this.#room) this.#list.requestPass();
    this.#room = room;
  }

  /** Lets go of the binder's views, as a list that leaves the document does with its rows. */
  release(): void {
    for (const box of Object.values(this.#boxes)) box.release();
  }

  /** `has-more` is turned off as the last page is assigned, which is before that page's pass. */
  #keepRoomForOnePass(box: HTMLElement): void {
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
