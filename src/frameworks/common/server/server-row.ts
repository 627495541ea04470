import type { ItemType } from '../../../contract/binder.js';
import type { ItemDetail } from '../../../contract/events.js';
import type { ListContext } from '../../../contract/list-context.js';
import type { RowView } from '../row-view.js';
import type { Attributes } from './server-props.js';

interface Contents<Template> extends ItemDetail<unknown> {
  readonly type: ItemType;
  readonly template: Template;
  readonly environment: unknown;
  readonly selected: boolean;
}

/** One row of the server's HTML, until the list binds it: a `<binder-item>` around a `<div>`, which holds the view. */
export class ServerRow<Template> {
  readonly type: ItemType;
  readonly view: RowView<Template>;
  /** Set once the row is hydrated. There is no list to send an action to before that. */
  list?: ListContext;
  hasFailed = false;
  readonly #life = new AbortController();

  constructor(
    place: number,
    readonly attributes: Attributes,
    { type, template, item, index, key, environment, selected }: Contents<Template>,
  ) {
    const dispatch = (action: string, data?: unknown): void =>
      this.list?.dispatchAction({ action, data, item, index, key });
    this.type = type;
    this.view = {
      // The list's own views count up from 1.
      id: -place,
      place,
      template,
      item,
      row: { index, key, environment, selected, resumed: false, signal: this.#life.signal, state: {}, dispatch },
      isBound: () => true,
      fail: () => (this.hasFailed = true),
    };
  }

  /** The list has bound the row, or has no use for it. */
  end(): void {
    this.#life.abort();
  }
}
