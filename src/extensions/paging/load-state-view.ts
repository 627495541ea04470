import type { BinderOf, Row } from '../../contract/binder.js';
import type { ListContext } from '../../contract/list-context.js';
import type { LoadStateItem } from './paging-events.js';

/** A view of the `'load-state'` binder. It is a child of the list, so that page CSS reaches it as it does the rows. */
export class LoadStateView<Item> {
  readonly #list: ListContext<Item>;
  readonly #element: HTMLElement;
  readonly #host: unknown;
  readonly #dispatch: Row['dispatch'];
  readonly #state = {};
  #bound?: { readonly item: LoadStateItem; readonly row: Row; readonly controller: AbortController };

  constructor(
    readonly binder: BinderOf,
    list: ListContext<Item>,
    slot: string,
    dispatch: Row['dispatch'],
  ) {
    const view = binder.create();
    this.#list = list;
    this.#dispatch = dispatch;
    this.#element = Object.assign(document.createElement('div'), { slot });
    this.#element.append(view);
    this.#host = binder.host ? binder.host(view) : view;
  }

  show(item: LoadStateItem): void {
    const { host } = this.#list;
    const { environment } = host;
    // A framework that renders the list's children may have removed the view.
    if (this.#element.parentNode !== host) host.append(this.#element);
    if (this.#bound?.item === item && this.#bound.row.environment === environment) return;

    this.#unbind();
    const controller = new AbortController();
    const { signal } = controller;
    const [state, dispatch] = [this.#state, this.#dispatch];
    const row = { index: -1, key: item.side, environment, selected: false, signal, state, dispatch };
    this.#bound = { item, row, controller };
    this.binder.bind(item, this.#host, row);
    this.binder.flush?.(this.#host);
  }

  destroy(): void {
    try {
      this.#unbind();
      this.binder.destroy?.(this.#host);
    } finally {
      this.#element.remove();
    }
  }

  #unbind(): void {
    const bound = this.#bound;
    this.#bound = undefined;
    bound?.controller.abort();
    if (bound) this.binder.unbind?.(this.#host, bound.row);
  }
}
