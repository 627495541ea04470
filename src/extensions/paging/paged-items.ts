import { css } from '@lit/reactive-element';
import type { IndexRange } from '../../contract/layout.js';
import { NOTHING_YET } from '../../contract/indexed-items.js';
import type { CombinedLoadStates, Pager } from '../../paging/index.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { expect } from '../../contract/expect.js';
import { ownKeyRuleOf } from '../../contract/list-host.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { CatchUp } from './catch-up.js';
import { KeyChanges } from './key-changes.js';
import { loadStatusStyles } from './load-status-styles.js';
import { LoadStatus } from './load-status.js';
import { areSameStates, planFor, viewOf, type PagerView } from './pager-view.js';
import { pagesOf, type PagedItems } from './pages.js';
import type { PagingMessages } from './paging-messages.js';
import { Placeholders, placeholderStyles } from './placeholders.js';
import { pagesIn, shiftBetween } from './positions.js';
import { seekPages } from './seek-pages.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in `Pager`
type KeyedPager<Item, ItemKey> = Pager<Item, unknown, any, ItemKey>;

/** The options of `pagedItems()`. */
export interface PagedOptions<Item, ItemKey = unknown> {
  /** The pager to show. It is read once, so create a new extension to show another. */
  readonly pager?: KeyedPager<Item, ItemKey>;
  /** Replaces any of the `Messages` about loading. It is read at every update of the list, so it may change. */
  readonly messages?: Partial<PagingMessages>;
}

// An array of extensions has the type of its most general member. Without `layout`, this type does not merge into that.
/** What `pagedItems()` returns: an `Extension` from which an adapter infers the type of its items. */
export interface PagedExtension<Item, ItemKey = unknown> extends Omit<Extension<Item>, 'layout'> {
  /** The pager that it shows. */
  readonly pager: KeyedPager<Item, ItemKey>;
}

const styles = css`
  ${placeholderStyles}
  ${loadStatusStyles}
`;

/**
 * For each pager, the first visible index in the list that showed it last. A list that takes the pager over resumes
 * there.
 */
const lastFirstIndices = new WeakMap<object, number>();

/**
 * Shows a pager's items, placeholders and load states, and tells the pager which indices are in view. `<binder-list>`
 * adds it for `pager`.
 */
export function pagedItems<Item, ItemKey = unknown>(
  options: PagedOptions<Item, ItemKey>,
): PagedExtension<Item, ItemKey> {
  expect(typeof options?.pager?.subscribe === 'function', 'pager', 'a Pager', options?.pager);
  const pager = options.pager;
  let list: ListContext<Item>;
  let status: LoadStatus<Item>;
  let placeholders: Placeholders<Item>;
  let catchUp: CatchUp<Item>;
  let keyChanges: KeyChanges<Item>;
  /** `latest` is the pager's current state. `shown` is the one to display, and is older while a refresh catches up. */
  let latest = viewOf(pager);
  let shown = latest;
  /** The snapshot that the last pass used. `list.range` holds indices of this snapshot. */
  let rendered: PagerView<Item> | undefined;
  /**
   * `clearing` removes the previous items' rows, `opening` waits for the first items, and `placing` scrolls to them.
   */
  let phase: 'clearing' | 'opening' | 'placing' | 'showing' = 'opening';
  /**
   * True once a refresh has finished. Until then the items are a mediator's stored ones, and newer items above them
   * should come into view, so `continuesBefore` is withheld.
   */
  let refreshed = false;
  let hasStartRow = false;
  let accessed: IndexRange | undefined;
  let emittedStates: CombinedLoadStates | undefined;
  /** The pager has been edited since `latest`. It is read again only when needed, as edits often come in bulk. */
  let isEdited = false;
  /** The rows that an extension needs besides those in view, as indices of one snapshot. */
  let kept: { readonly view: PagerView<Item>; readonly range: IndexRange } | undefined;
  /** Keeps the positions that extensions have noted valid after a reload. */
  let shift = 0;

  function readPager(): boolean {
    isEdited = false;
    latest = viewOf(pager);
    return takeLatest();
  }

  function shareKeyRule(): void {
    const rule = ownKeyRuleOf(list.host);
    if (rule) latest.offerKeyOf(rule);
  }

  function emitLoadStates(): void {
    const { states } = latest;
    const previous = emittedStates;
    emittedStates = states;
    if (previous && areSameStates(previous, states)) return;
    // A spread would leave out `source` and `mediator`, which are not enumerable.
    const { source, mediator } = Object.getOwnPropertyDescriptors(states);
    list.emit('load-state-change', Object.defineProperties({ ...states }, { source, mediator }));
  }

  /** Returns false if the old items stay on screen until the new ones have caught up. */
  function takeLatest(): boolean {
    const rangeToLoad = phase === 'showing' && rendered && catchUp.rangeToLoad(rendered, latest);
    if (rangeToLoad) {
      access(rangeToLoad);
      return false;
    }
    shown = latest;
    refreshed ||= shown.length > 0 && shown.states.refresh.status === 'idle';
    keyChanges.settle(shown);
    return true;
  }

  /** Accesses `first` last, because a refresh or a jump starts from the most recent access. */
  function access({ first, last }: IndexRange): void {
    const range = kept?.view === latest ? kept.range : undefined;
    for (const index of range ? [range.first, range.last, last, first] : [last, first]) pager.get(index);
  }

  function keep(view: PagerView<Item>, range: IndexRange | undefined): void {
    if (range || kept) accessed = undefined;
    kept = range && { view, range };
  }

  function showStatus(): void {
    const plan = planFor(shown);
    // The start row waits until the items are shown, because the list then scrolls to keep the items in place when it
    // appears.
    hasStartRow = phase === 'showing' && !!plan.start;
    status.show(hasStartRow ? plan : { ...plan, start: undefined });
  }

  /**
   * Picks the first scroll position: the start, unless the pager is loaded at its `initialKey` or where a list left it.
   */
  function open(reachedScrollTarget: boolean): void {
    const { length, loadedRange, states } = shown;
    const last = lastFirstIndices.get(pager) ?? -1;
    const resumes = last >= loadedRange.start && last < loadedRange.end && !states.prepend.done;
    const staysAtEnd = list.host.anchor === 'end' && loadedRange.end === length;
    const index = resumes ? last : staysAtEnd ? 0 : loadedRange.start;
    phase = index && !reachedScrollTarget ? 'placing' : 'showing';
    if (phase === 'placing') void list.scrollToIndex(index);
  }

  return {
    name: 'pager',
    pager,
    styles,
    setUp(context): void {
      list = context;
      status = new LoadStatus(list, options, () => pager.retry());
      placeholders = new Placeholders(list);
      catchUp = new CatchUp(list);
      keyChanges = new KeyChanges(list);
      if (list.items.length) phase = 'clearing';
    },
    connected(signal): void {
      const onChange = (): void => {
        if (!latest.isCurrent() && readPager()) list.itemsChanged();
        emitLoadStates();
      };
      shareKeyRule();
      const unsubscribe = pager.subscribe(onChange, {
        // Disposing of the pager ends its loads, and the list has to show that.
        notifyOnDispose: true,
        onEdit(change): void {
          isEdited = true;
          list.itemsChanged();
          if (change) keyChanges.note(shown, change.from, change.to);
          if (change?.to !== undefined) readPager();
        },
        onProblem: (message) => list.report('the pager', message),
      });
      signal.addEventListener('abort', () => {
        unsubscribe();
        status.release();
      });
      if (readPager()) list.itemsChanged();
      // The event waits until the list's update has ended, because the update would miss what a listener changes.
      queueMicrotask(() => signal.aborted || emitLoadStates());
    },
    present(): PagedItems<Item> {
      if (phase === 'clearing') return NOTHING_YET;
      if (isEdited) readPager();
      if (rendered) shift += shiftBetween(rendered, shown, list.keyOf);
      rendered = shown;
      traitsOf(list.host).isTotalUnknown = shown.continuesBefore || shown.continuesAfter;
      const continuesBefore = refreshed && shown.continuesBefore;
      const pages = pagesIn(pager, shown, shift, keep.bind(null, shown));
      return {
        ...shown,
        pages,
        positionOf: pages.positionOf,
        // The start row is removed one pass after the first item has loaded, and the items must stay in place in that
        // pass too.
        get continuesBefore(): boolean {
          return continuesBefore || hasStartRow;
        },
      };
    },
    rowAttached: (row) => row.placeholder && placeholders.attach(row, status.messages.loading),
    rowDetached: (row) => placeholders.detach(row),
    seek(search): ReturnType<typeof seekPages> {
      const pages = pagesOf(list.items);
      return pages && seekPages(list, search, rendered!, pages);
    },
    endInset: () => status.pinnedRow.size,
    tearDown: () => (traitsOf(list.host).isTotalUnknown = false),
    afterPass({ itemsChanged, reachedScrollTarget }): void {
      if (itemsChanged) {
        accessed = undefined;
        shareKeyRule();
      }
      if (phase === 'clearing') {
        phase = 'opening';
        list.itemsChanged();
      } else if (phase === 'placing') phase = 'showing';
      else if (phase === 'opening' && list.items.length) open(reachedScrollTarget);
      placeholders.updateTypicalSize();
      if (list.host.isConnected) showStatus();
    },
    // A hidden list gets no call, and a list outside its ancestor's viewport has no range, so neither loads more pages.
    scrolled(): void {
      const { range } = list;
      if (rendered !== shown || phase !== 'showing' || range === accessed || range.first < 0) return;
      accessed = range;
      if (shown !== latest) {
        if (takeLatest()) list.itemsChanged();
        return;
      }
      lastFirstIndices.set(pager, range.first);
      access(range);
    },
  };
}
