import { describe, expectIndex } from '../../contract/expect.js';
import type { IndexRange, LayoutSpace } from '../../contract/layout.js';
import type { ListContext, ListRow, ListViewport } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import type { SavedState } from '../../contract/saved-state.js';
import { dispatchAction, emit, methodOf } from '../emit.js';
import type { ErrorReporter } from '../error-reporter.js';
import type { Frame } from '../frame.js';
import type { ListItems } from '../list-items.js';
import type { Run } from '../policy/cause.js';
import { chooseBinder } from '../rows/binder-choice.js';
import type { RowSet } from '../rows/row-set.js';
import type { TidyRows } from '../rows/tidy-rows.js';
import { targetOf } from '../saved-state.js';
import type { ScrollRequests } from '../scroller/scroll-requests.js';
import type { ExtensionSet } from './extension-set.js';

export interface ContextParts<Item> {
  readonly host: ListHost<Item>;
  readonly frame: Frame;
  readonly viewport: ListViewport;
  readonly space: LayoutSpace;
  readonly items: Pick<ListItems<Item>, 'shown' | 'settings' | 'invalidate'>;
  readonly rows: Pick<RowSet<Item>, 'all' | 'at' | 'of' | 'rebind' | 'rekey'>;
  readonly tidyRows: TidyRows;
  readonly requests: Pick<ScrollRequests<Item>, 'scrollTo' | 'cancel' | 'stopHolding' | 'pending'>;
  readonly extensions: ExtensionSet<Item>;
  readonly errors: ErrorReporter<Item>;
  readonly pass: { readonly range: IndexRange; readonly run: Run };
  position(): SavedState;
  renderRange(range: IndexRange): ListRow<Item>[];
}

/** The `pointerdown` of each press that became a gesture. All lists share it, because they can be nested. */
const claimedPresses = new WeakSet<PointerEvent>();

/** What one extension can see of the engine, and do to it. */
export function listContext<Item>(parts: ContextParts<Item>, signal: AbortSignal): ListContext<Item> {
  const { host, frame, viewport, space, items, rows, requests, extensions, errors, pass, renderRange } = parts;
  const emitFor = (type: string, { item, index, key }: ListRow<Item>, originalEvent: Event): boolean =>
    emit(host, type, { item, index, key, originalEvent });

  return {
    host,
    root: frame.root,
    track: frame.track,
    content: frame.content,
    head: frame.head,
    tail: frame.tail,
    signal,
    viewport,
    get items() {
      return items.shown.source;
    },
    get rows() {
      return rows.all;
    },
    get range() {
      return pass.range;
    },
    get lanes() {
      return space.lanes;
    },
    get position() {
      return parts.position();
    },
    rowAt: (index) => rows.at(index),
    rowOf: (node) => rows.of(node),
    keyOf: (item) => items.shown.keyOf(item),
    indexOfKey: (key, near) => items.shown.indexOf(key, near),
    binderAt: (index) => chooseBinder(items, index),
    render(index): ListRow<Item> {
      expectIndex('index', index, items.shown.count - 1);
      return renderRange({ first: index, last: index })[0];
    },
    renderRange(range): ListRow<Item>[] {
      for (const end of ['first', 'last'] as const) expectIndex(end, range[end], items.shown.count - 1);
      const rendered = renderRange(range);
      parts.tidyRows();
      return rendered;
    },
    orderRows: () => void parts.tidyRows(),
    rebind(row): void {
      rows.rebind(row);
      host.requestUpdate();
    },
    rekey(from, to): void {
      rows.rekey(from, to);
      extensions.call('rekeyed', from, to);
    },
    itemsChanged: () => items.invalidate(),
    requestPass: () => host.requestUpdate(),
    flush(): void {
      host.performUpdate();
      requests.stopHolding();
      pass.run({ kind: 'flush' });
      parts.tidyRows();
    },
    scrollToIndex: (index, options) => requests.scrollTo({ index }, options),
    restorePosition(position): () => void {
      const target = targetOf(position);
      if (!requests.pending) void requests.scrollTo(target);
      return () => requests.cancel(target);
    },
    scrollBy: (distance) => pass.run({ kind: 'move', distance }),
    click(row, event): void {
      const { item } = row;
      if (!emitFor('item-click', row, event)) return;
      extensions.call('rowClicked', row, event);
      const { clickAction } = host;
      if (!clickAction) return;
      const method = methodOf(host, clickAction);
      if (method) method(item);
      else errors.report('clickAction', `the environment has no method ${describe(clickAction)}.`);
    },
    longPress(row, event): void {
      if (emitFor('item-long-press', row, event)) extensions.call('rowLongPressed', row, event);
    },
    dispatchAction: (detail) => dispatchAction(host, detail),
    claimPress(down): boolean {
      if (claimedPresses.has(down)) return false;
      claimedPresses.add(down);
      return true;
    },
    isPressClaimed: (down) => claimedPresses.has(down),
    emit: (type, detail) => emit(host, type, detail),
    report: (what, cause, at) => errors.report(what, cause, at),
  };
}
