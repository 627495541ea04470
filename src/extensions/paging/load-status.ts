import type { LoadState, LoadType } from '../../paging/index.js';
import type { ListContext } from '../../contract/list-context.js';
import { isHidden } from '../common/is-hidden.js';
import { LoadStateBox, type Place } from './load-state-box.js';
import { pagingMessages, type PagingMessages } from './paging-messages.js';
import { PinnedRow } from './pinned-row.js';
import { RequestedLoad } from './requested-load.js';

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
  /** The sides that are loading, whether or not a box shows it. */
  readonly loading?: readonly LoadType[];
}

const PLACES = ['whole', 'start', 'end'] as const;

const offersButton = (state: SideState | undefined): state is SideState => !!state && state.status !== 'loading';

/** Shows the load states of a pager or of `has-more`. */
export class LoadStatus<Item> {
  readonly pinnedRow: PinnedRow<Item>;
  readonly #list: ListContext<Item>;
  readonly #options: { readonly messages?: Partial<PagingMessages> };
  readonly #load: () => void;
  readonly #boxes: Record<Place, LoadStateBox<Item>>;
  #plan: StatusPlan = {};
  #shape = '';
  #requested?: { readonly load: RequestedLoad<Item>; readonly place: Place };

  constructor(list: ListContext<Item>, options: { readonly messages?: Partial<PagingMessages> }, load: () => void) {
    const [whole, start, end] = PLACES.map((place) => new LoadStateBox(list, place));
    this.pinnedRow = new PinnedRow(list, end.element);
    this.#list = list;
    this.#options = options;
    this.#load = load;
    this.#boxes = { whole, start, end };
    // Any click counts, since a custom button may ask the pager itself.
    for (const place of PLACES) this.#boxes[place].element.addEventListener('click', () => this.#onClick(place), true);
    list.content.after(whole.element);
    list.head.append(start.element);
    list.tail.prepend(end.element);
    list.signal.addEventListener('abort', () => {
      for (const { element } of [start, end]) this.#holdSpaceUntilNextPass(element);
      this.release();
      for (const { element } of [whole, start, end]) element.remove();
      this.#plan = {};
      this.#followRequestSoon();
    });
  }

  get messages(): Required<PagingMessages> {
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
    for (const place of PLACES) {
      const state = plan[place];
      const item = state && { ...state, message: texts[state.status], load: this.#load };
      this.#boxes[place].show(item, messages, place === 'end' && plan.reservesEnd);
    }
    this.pinnedRow.set(!!plan.pinned);
    this.#plan = plan;
    this.#followRequestSoon();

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

  #onClick(place: Place): void {
    const state = this.#plan[place];
    if (!offersButton(state)) return;
    this.#requested = { place, load: new RequestedLoad(this.#list, this.#boxes[place].element, state.side) };
  }

  /** The outcome is known only when the pass is over, and any pass that it has asked for. */
  #followRequestSoon(): void {
    if (this.#requested) setTimeout(() => this.#followRequest());
  }

  #followRequest(): void {
    if (!this.#requested || isHidden(this.#list.host)) return;
    const { load, place } = this.#requested;
    if (!load.hasBroughtItems && offersButton(this.#plan[place])) return load.returnToButton();
    if (!load.hasBroughtItems && this.#plan.loading?.includes(load.side)) return;
    this.#requested = undefined;
    load.finish(this.messages.loaded);
  }
}
