import type { BinderOf } from '../../contract/binder.js';
import { elementsIn } from '../../contract/elements-in.js';
import type { ListContext } from '../../contract/list-context.js';
import { announceSoon } from '../accessibility/announce.js';
import { spokenText } from '../accessibility/spoken-text.js';
import { isHidden } from '../common/is-hidden.js';
import { setAttribute } from '../common/set-attribute.js';
import { LoadNotice, setChildren } from './load-notice.js';
import { LoadStateView } from './load-state-view.js';
import type { LoadStateItem } from './paging-events.js';
import type { PagingMessages } from './paging-messages.js';

/** Where a load state shows: before the rows, after them, or instead of them. */
export type Place = 'start' | 'end' | 'whole';

const LIVE_REGION = '[aria-live], [role=status], [role=alert], output';

/** The box that shows a load state in one place, with the default content, the `'load-state'` binder or a slot. */
export class LoadStateBox<Item> {
  readonly element = document.createElement('div');
  readonly #notice = new LoadNotice();
  readonly #slot = document.createElement('slot');
  readonly #list: ListContext<Item>;
  readonly #place: Place;
  #item?: LoadStateItem;
  #view?: LoadStateView<Item>;
  /** The binder that last threw. The default content replaces its view, so that the user can still retry. */
  #failedBinder?: BinderOf;

  constructor(list: ListContext<Item>, place: Place) {
    this.#list = list;
    this.#place = place;
    this.element.className = place === 'whole' ? place : 'side';
    this.element.hidden = true;
    this.element.addEventListener('click', (event) => this.#onClick(event));
    this.element.addEventListener('blur', () => this.element.removeAttribute('tabindex'));
  }

  /** With `reservesSpace`, a box without an item stays as a blank area, and is not hidden. */
  show(next: LoadStateItem | undefined, messages: PagingMessages, reservesSpace = false): void {
    const { element } = this;
    const { host } = this.#list;
    const item = next && this.#item && isSame(next, this.#item) ? this.#item : next;
    if (item !== this.#item && element.matches(':focus-within')) {
      // The focused button is about to be removed. The box takes the focus, so that Tab continues from the same place.
      element.tabIndex = -1;
      element.focus({ preventScroll: true });
    }
    const isNew = item !== this.#item;
    this.#item = item;
    if (this.#place !== 'whole') this.#showView(item);

    const hidden = !item && (!reservesSpace || host.binders.has('load-state'));
    if (element.hidden !== hidden) element.hidden = hidden;
    element.toggleAttribute('data-loading', item?.status === 'loading');
    element.ariaHidden = item || element.matches(':focus') ? null : 'true';
    this.#notice.show(item, messages);
    this.#arrange();
    if (isNew && item && item.status !== 'idle') announceSoon(host, () => this.#wordsFor(item));
  }

  /** Destroys the binder's view. */
  release(): void {
    const view = this.#view;
    this.#view = undefined;
    this.#guard(() => view?.destroy());
  }

  /** The text of the app's own content where there is any. Content that is a live region speaks for itself. */
  #wordsFor(item: LoadStateItem): string | false {
    const { host, signal } = this.#list;
    if (item !== this.#item || signal.aborted || isHidden(host)) return false;
    const views = this.element.querySelector('slot')?.assignedElements() ?? [];
    const elements = views.flatMap((view) => [view, ...elementsIn(view.shadowRoot ?? view)]);
    if (elements.some((element) => element.matches(LIVE_REGION))) return false;
    const texts = views.map((view) => spokenText(view, 'button'));
    return texts.join(' ').trim() || item.message;
  }

  /** A binder's view takes the place of the notice. In place of the rows, the notice is the fallback of a slot. */
  #arrange(): void {
    const isWhole = this.#place === 'whole';
    if (!isWhole && !this.#view) return setChildren(this.element, this.#notice.element);
    if (!this.#item) return setChildren(this.element);
    setAttribute(this.#slot, 'name', isWhole ? this.#item.status : `load-state-${this.#place}`);
    if (isWhole) setChildren(this.#slot, this.#notice.element);
    setChildren(this.element, this.#slot);
  }

  #showView(item: LoadStateItem | undefined): void {
    const list = this.#list;
    const { binders, environment } = list.host;
    let binder: BinderOf | undefined;
    this.#guard(() => (binder = item && binders.lookUp('load-state', item, environment, -1)));
    if (binder !== this.#view?.binder) this.release();
    const shown = this.#guard(() => {
      if (!item || !binder || binder === this.#failedBinder) return;
      this.#view ??= new LoadStateView(binder, list, `load-state-${this.#place}`, this.#dispatch);
      this.#view.show(item);
    });
    if (shown) return;
    this.#failedBinder = binder;
    this.release();
  }

  #onClick(event: Event): void {
    const path = event.composedPath() as Partial<HTMLElement>[];
    const action = path.slice(0, path.indexOf(this.element)).find((node) => node.dataset?.action)?.dataset!.action;
    if (action) this.#dispatch(action);
  }

  readonly #dispatch = (action: string, data?: unknown): void => {
    const item = this.#item;
    if (action === 'load' || action === 'retry') item?.load();
    else if (item) this.#list.dispatchAction({ action, data, item: item as Item, index: -1, key: item.side });
  };

  #guard(run: () => unknown): boolean {
    try {
      run();
      return true;
    } catch (error) {
      this.#list.report('the "load-state" binder', error);
      return false;
    }
  }
}

function isSame(a: LoadStateItem, b: LoadStateItem): boolean {
  return a.side === b.side && a.status === b.status && a.error === b.error && a.message === b.message;
}
