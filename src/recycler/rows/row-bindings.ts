import type { ListRow } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import type { ErrorReporter } from '../error-reporter.js';
import type { ExtensionSet } from '../plugins/extension-set.js';
import { failedBinder } from './binder-choice.js';
import { Binding, type BindReason } from './binding.js';
import type { RenderedRow } from './rendered-row.js';
import type { RowPress } from './row-press.js';
import type { RowStates } from './row-states.js';
import type { RowsInView } from './rows-in-view.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly inView: Pick<RowsInView<Item>, 'watch' | 'unwatch'>;
  readonly press: Pick<RowPress<Item>, 'noteRebind' | 'delaysRebind'>;
  readonly extensions: Pick<ExtensionSet<Item>, 'call'>;
  readonly errors: ErrorReporter<Item>;
}

/** Calls the binders of rows, with one `unbind` for each `bind`, and knows which rows must be bound again and why. */
export class RowBindings<Item> {
  readonly #outdated = new WeakMap<ListRow<Item>, BindReason<Item>>();
  readonly #unflushed = new Set<RenderedRow<Item>>();

  constructor(private readonly parts: Parts<Item>) {}

  isOutdated(row: ListRow<Item>): boolean {
    return this.#outdated.has(row) && !this.parts.press.delaysRebind(row);
  }

  /** Notes that a row must be bound again. A partial rebind covers one reason, so two different ones make it full. */
  outdate(row: ListRow<Item>, reason: BindReason<Item>): void {
    const earlier = this.#outdated.get(row);
    const isRepeat = reason.payload !== undefined && Object.is(reason.payload, earlier?.payload);
    this.#outdated.set(row, !earlier || isRepeat ? reason : { refreshed: earlier.refreshed || reason.refreshed });
    this.parts.press.noteRebind(row);
  }

  /** Outdates a row whose item has taken the place of `previous`, unless the two look the same, or whose index is stale. */
  noteItem(row: RenderedRow<Item>, previous: Item): void {
    const { host, errors } = this.parts;
    let same = Object.is(previous, row.item);
    if (!same) errors.guard('equals()', row, () => (same = !!host.equals?.(previous, row.item)));
    if (row.binding?.hasStaleIndex) this.outdate(row, {});
    else if (!same) this.outdate(row, { previous });
  }

  bind(row: RenderedRow<Item>, states: RowStates, resumed = false): void {
    const { host, inView, extensions, errors } = this.parts;
    const { binder, view } = row;
    this.unbind(row);
    // A view whose bind threw halfway may still show parts of another item.
    const reason = view.failed ? undefined : this.#outdated.get(row);
    const binding = (row.binding = new Binding(row, host, states, { ...reason, resumed }));
    this.#outdated.delete(row);
    const bound = errors.guard('bind()', row, () => binder.bind(row.item, view.host, binding));
    row.mark('failed', !bound || binder === failedBinder);
    if (binder.flush) this.#unflushed.add(row);
    if (bound) inView.watch(row);
    extensions.call('rowBound', row);
  }

  /** Ends a batch of binds. */
  flush(): void {
    for (const row of this.#unflushed) this.parts.errors.guard('flush()', row, () => row.binder.flush?.(row.view.host));
    this.#unflushed.clear();
  }

  unbind(row: RenderedRow<Item>): void {
    const { inView, extensions, errors } = this.parts;
    const { binding, binder, view } = row;
    if (!binding) return;
    inView.unwatch(row);
    row.binding = undefined;
    this.#unflushed.delete(row);
    binding.end();
    if (binder.unbind) errors.guard('unbind()', row, () => binder.unbind!(view.host, binding));
    extensions.call('rowUnbound', row);
  }
}
