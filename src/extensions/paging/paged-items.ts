import { css } from 'lit';
import type { IndexRange } from '../../contract/layout.js';
import type { IndexedItems } from '../../contract/indexed-items.js';
import type { LoadStates, Pager } from '../../paging/index.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { expect } from '../../contract/expect.js';
import { CatchUp } from './catch-up.js';
import { loadStatusStyles } from './load-status-styles.js';
import { LoadStatus } from './load-status.js';
import { LOAD_TYPES, planFor, viewOf, type PagerView } from './pager-view.js';
import type { PagingMessages } from './paging-messages.js';
import { Placeholders, placeholderStyles } from './placeholders.js';

export interface PagedOptions<Item> {
  /** Read once. Another pager takes another extension. */
  readonly pager?: Pager<Item>;
  /** Read in every pass, so it may change. */
  readonly messages?: Partial<PagingMessages>;
}

const styles = css`
  ${placeholderStyles}
  ${loadStatusStyles}
`;

const NOTHING_YET: IndexedItems<never> = { length: 0, peek: () => undefined, pending: true };

/** The first visible index of whichever list showed a pager last. The pager's items are loaded around it. */
const lastPlaces = new WeakMap<object, number>();

/** Shows a pager's items, placeholders and load states, and tells it what is in view. */
export function pagedItems<Item>(options: PagedOptions<Item>): Extension<Item> {
  expect(typeof options?.pager?.subscribe === 'function', 'pager', 'a Pager', options?.pager);
  const pager = options.pager;
  let list: ListContext<Item>;
  let status: LoadStatus<Item>;
  let placeholders: Placeholders<Item>;
  let catchUp: CatchUp<Item>;
  /** What the pager holds, and what the list is to show, which lags behind while the pager catches up. */
  let latest = viewOf(pager);
  let shown = latest;
  /** What the list took last, which is what `list.range` counts in. */
  let rendered: PagerView<Item> | undefined;
  /** `clearing` takes another pager's rows away, `opening` waits for the first items, and `placing` scrolls to them. */
  let phase: 'clearing' | 'opening' | 'placing' | 'showing' = 'opening';
  /** Items that show before this are a mediator's stored ones, and the reader expects the newest above them. */
  let refreshed = false;
  let hasStartRow = false;
  let accessed: IndexRange | undefined;
  let announced: LoadStates | undefined;

  function follow(): void {
    latest = viewOf(pager);
    takeLatest();
  }

  function announce(): void {
    const { states } = latest;
    const previous = announced;
    announced = states;
    if (!previous || !areSame(previous, states)) list.emit('load-state-change', { ...states });
  }

  function takeLatest(): void {
    const wanted = phase === 'showing' && rendered && catchUp.wanted(rendered, latest);
    if (wanted) return access(wanted);
    shown = latest;
    refreshed ||= shown.length > 0 && shown.states.refresh.status === 'idle';
    list.itemsChanged();
  }

  /** The very last access is where a refresh or a jump starts. */
  function access({ first, last }: IndexRange): void {
    pager.get(last);
    pager.get(first);
  }

  function showStatus(): void {
    const plan = planFor(shown);
    // Once there are rows, one that appears above them is scrolled out of their way.
    hasStartRow = phase === 'showing' && !!plan.start;
    status.show(hasStartRow ? plan : { ...plan, start: undefined });
  }

  /** A list opens at its start, unless the pager is loaded elsewhere: at its `initialKey`, or where it was left. */
  function open(reachedScrollTarget: boolean): void {
    const { length, loadedRange, states } = shown;
    const last = lastPlaces.get(pager) ?? -1;
    const resumes = last >= loadedRange.start && last < loadedRange.end && !states.prepend.done;
    const staysAtEnd = list.host.anchor === 'end' && loadedRange.end === length;
    const index = resumes ? last : staysAtEnd ? 0 : loadedRange.start;
    phase = index && !reachedScrollTarget ? 'placing' : 'showing';
    if (phase === 'placing') void list.scrollToIndex(index);
  }

  return {
    name: 'pager',
    styles,
    setUp(context): void {
      list = context;
      status = new LoadStatus(list, options, () => pager.retry());
      placeholders = new Placeholders(list);
      catchUp = new CatchUp(list);
      if (list.items.length) phase = 'clearing';
    },
    connected(signal): void {
      const onChange = (): void => {
        follow();
        announce();
      };
      // Disposing of the pager ends its loads, and the list has to show that.
      const unsubscribe = pager.subscribe(onChange, { notifyOnDispose: true });
      signal.addEventListener('abort', () => {
        unsubscribe();
        status.release();
      });
      follow();
      // Not from inside the list's update, which would miss whatever a listener changes.
      queueMicrotask(() => signal.aborted || announce());
    },
    present(): IndexedItems<Item> {
      if (phase === 'clearing') return NOTHING_YET;
      rendered = shown;
      const continuesBefore = refreshed && shown.continuesBefore;
      return {
        ...shown,
        // The row above the items goes one pass after the start is reached, and the reader must stay put for that too.
        get continuesBefore(): boolean {
          return continuesBefore || hasStartRow;
        },
      };
    },
    rowAttached: (row) => row.placeholder && placeholders.attach(row, status.messages.loading),
    rowDetached: (row) => placeholders.detach(row),
    afterPass({ itemsChanged, reachedScrollTarget }): void {
      if (itemsChanged) accessed = undefined;
      if (phase === 'clearing') {
        phase = 'opening';
        list.itemsChanged();
      } else if (phase === 'placing') phase = 'showing';
      else if (phase === 'opening' && list.items.length) open(reachedScrollTarget);
      placeholders.learn();
      if (list.host.isConnected) showStatus();
    },
    // A list that is hidden gets no call, and one that is out of an ancestor's view has no range, so neither loads on.
    scrolled(): void {
      const { range } = list;
      if (rendered !== shown || phase !== 'showing' || range === accessed || range.first < 0) return;
      accessed = range;
      if (shown !== latest) return takeLatest();
      lastPlaces.set(pager, range.first);
      access(range);
    },
  };
}

function areSame(a: LoadStates, b: LoadStates): boolean {
  return LOAD_TYPES.every(
    (type) => a[type].status === b[type].status && a[type].done === b[type].done && a[type].error === b[type].error,
  );
}
