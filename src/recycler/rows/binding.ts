import type { Row } from '../../contract/binder.js';
import { dispatchAction } from '../emit.js';
import type { ListRow } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import type { RowStates } from './row-states.js';

/** What is known of why a row is bound. With none of it, the binder has to set everything. */
export type BindReason<Item> = Pick<Row<Item>, 'previous' | 'payload' | 'resumed'> & { readonly refreshed?: boolean };

/**
 * The `row` that a binder gets for one bind. A callback that outlives the bind still speaks of its own item.
 * It has no `#private` fields, because views hand it to frameworks that wrap it in a proxy.
 */
export class Binding<Item> implements Row<Item> {
  readonly key: unknown;
  readonly environment: unknown;
  readonly selected: boolean;
  readonly previous: Item | undefined;
  readonly payload: unknown;
  readonly resumed: boolean;
  readonly refreshed: boolean;
  private controller?: AbortController;
  private firstIndexRead?: number;
  private ended = false;

  constructor(
    private readonly row: ListRow<Item>,
    private readonly host: ListHost<Item>,
    private readonly states: RowStates,
    { previous, payload, resumed = false, refreshed = false }: BindReason<Item>,
  ) {
    this.key = row.key;
    this.environment = host.environment;
    this.selected = row.selected;
    this.previous = previous;
    this.payload = payload;
    this.resumed = resumed;
    this.refreshed = refreshed;
  }

  /** Vue makes no proxy of an object with a tag of its own. */
  get [Symbol.toStringTag](): string {
    return 'Row';
  }

  get index(): number {
    this.firstIndexRead ??= this.row.index;
    return this.row.index;
  }

  get untrackedIndex(): number {
    return this.row.index;
  }

  /** The binder has read an index that no longer holds, and may have made text from it. */
  get hasStaleIndex(): boolean {
    return (this.firstIndexRead ?? this.row.index) !== this.row.index;
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.ended) this.controller.abort();
    return this.controller.signal;
  }

  get state(): Record<string, unknown> {
    return this.states.of(this.key);
  }

  /** An arrow, so that it can be taken out of the row and passed around. */
  readonly dispatch = (action: string, data?: unknown): void => {
    const { item, index, key } = this.row;
    dispatchAction(this.host, { action, data, item, index, key });
  };

  end(): void {
    this.ended = true;
    this.controller?.abort();
  }
}
