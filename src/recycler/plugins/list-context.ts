import { expectIndex } from '../../contract/expect.js';
import { chooseBinder } from '../rows/binder-choice.js';
import { dispatchAction, emit } from '../emit.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { READY_MARGINS } from '../fill.js';
import type { Recycler } from '../recycler.js';
import type { RenderedRow } from '../rows/rendered-row.js';

/** The `pointerdown` of each press that became a gesture. All lists share it, because they can be nested. */
const claimedPresses = new WeakSet<PointerEvent>();

/** The view of a recycler that one extension gets. */
export function listContext<Item>(recycler: Recycler<Item>, signal: AbortSignal): ListContext<Item> {
  const { host, frame, rows, viewport, requests, extensions, errors } = recycler;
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
      return recycler.items.source;
    },
    get rows() {
      return rows.all;
    },
    get range() {
      return recycler.range;
    },
    get lanes() {
      return recycler.space.lanes;
    },
    rowAt: (index) => rows.at(index),
    rowOf: (node) => rows.of(node),
    keyOf: (item) => recycler.items.keyOf(item),
    indexOfKey: (key, near) => recycler.items.indexOf(key, near),
    binderAt: (index) => chooseBinder(recycler, index),
    render(index): ListRow<Item> {
      expectIndex('index', index, recycler.items.count - 1);
      return recycler.render(index);
    },
    rebind(row): void {
      (row as RenderedRow<Item>).outdated = true;
      host.requestUpdate();
    },
    itemsChanged: () => recycler.invalidateItems(),
    requestPass: () => host.requestUpdate(),
    flush(): void {
      host.performUpdate();
      requests.letGo();
      recycler.pass({ margins: READY_MARGINS });
      rows.tidy();
    },
    scrollToIndex: (index, options) => requests.scrollTo({ index }, options),
    scrollBy: (distance) => recycler.pass({ distance }),
    click(row, event): void {
      if (emitFor('item-click', row, event)) extensions.call('rowClicked', row, event);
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
