import { expect } from '../../contract/expect.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { OwnScrolls } from './own-scrolls.js';
import { readPlace, writePlace, type Place } from './position-store.js';
import { Restoration, scrollOf } from './restoration.js';
import { Visits } from './visits.js';

/** The options of `keepPosition()`. */
export interface PositionOptions {
  /** Tells the lists of one page apart. Defaults to the list's `id`, or else to its place among the page's lists. */
  readonly name?: string;
}

/**
 * Makes reload, Back and Forward return to the same item and offset, for each history entry. `<binder-list>` adds it
 * for `scroller="ancestor"`.
 */
export function keepPosition<Item>({ name: givenName }: PositionOptions = {}): Extension<Item> {
  expect(givenName === undefined || typeof givenName === 'string', "keepPosition's name", 'a string', givenName);
  let list: ListContext<Item>;
  /** Absent until the list has been in a document for a moment. */
  let page: { readonly view: Window; readonly visits: Visits; readonly name: string } | undefined;
  let entry = '';
  /** Where the list was last seen in `entry`. A router may scroll the page before the list hears of a new entry. */
  let seen: { readonly place?: Place } | undefined;
  /** Set from a change of entry until the user acts. Meanwhile the list may belong to the route that is leaving. */
  let leaving: OwnScrolls | undefined;
  let wasScrolledByApp = false;
  let restoration: Restoration<Item> | undefined;
  /** The paths of the pages that this list has been part of. */
  const paths = new Set<string>();

  function store(): void {
    if (!page || !seen) return;
    writePlace(page.view, `${entry} ${page.name}`, seen.place);
    page.visits.noteStored(entry, page.name);
  }

  function comeBack(isPlaced = false): void {
    const { view, visits, name } = page!;
    const place = visits.isFromEarlierVisit(name) ? readPlace(view, `${entry} ${name}`) : undefined;
    if (place || visits.hasReturned) restoration = new Restoration(list, place, isPlaced);
  }

  function leaveEntry(): void {
    restoration?.end();
    seen = restoration = undefined;
  }

  function followEntry(): void {
    if (!page || page.visits.entry === entry) return;
    store();
    entry = page.visits.entry;
    leaveEntry();
    leaving = new OwnScrolls(list.viewport);
    if (paths.has(page.view.location.pathname)) comeBack();
  }

  function onInput(event: Event): void {
    followEntry();
    restoration?.noteInput(event);
    leaving = undefined;
    if (page) paths.add(page.view.location.pathname);
    notePlace();
  }

  function notePlace(): void {
    const isKnownAway = seen && !seen.place && list.range.first < 0;
    if (isKnownAway || !list.items.length || restoration?.isUnderWay || !list.host.clientWidth) return;
    const scroll = scrollOf(list.viewport);
    // Where the list is out of view or unscrolled, the page's own restoration is right.
    const isWorthKeeping = list.range.first >= 0 && (scroll > 0 || list.host.anchor === 'end');
    seen = { place: isWorthKeeping ? { position: list.position, scroll } : undefined };
  }

  function start(view: Window, signal: AbortSignal): void {
    const { host } = list;
    const siblings = (host.getRootNode() as Document).querySelectorAll(`${host.localName}:not(binder-item *)`);
    const rank = [...siblings].indexOf(host);
    // A list inside a row shows whichever item that row has.
    if (rank < 0 && givenName === undefined) return;
    page = { view, visits: Visits.of(view), name: givenName ?? (host.id ? `#${host.id}` : String(rank)) };
    entry = page.visits.entry;
    paths.add(view.location.pathname);
    comeBack(wasScrolledByApp);
    notePlace();

    const options = { signal, capture: true, passive: true };
    for (const type of ['wheel', 'pointerdown', 'keydown']) view.addEventListener(type, onInput, options);
    view.addEventListener('popstate', followEntry, options);
    // A phone may discard a hidden page without a `pagehide`.
    for (const type of ['pagehide', 'visibilitychange'])
      view.addEventListener(type, () => (followEntry(), store()), options);
    signal.addEventListener('abort', () => {
      if (leaving) leaving.undo(host);
      else store();
      leaveEntry();
      page = leaving = undefined;
      wasScrolledByApp = false;
    });
  }

  return {
    name: 'position',
    setUp(context): void {
      list = context;
    },
    connected(signal): void {
      const view = list.host.ownerDocument.defaultView;
      // A router may show a page first, and change the URL later in the same task.
      if (view) queueMicrotask(() => signal.aborted || start(view, signal));
    },
    beforeScroll(): void {
      followEntry();
      leaving?.beforeScroll();
    },
    seek: (search) => void restoration?.noteSearch(search),
    afterPass({ reachedScrollTarget, itemsChanged }): void {
      wasScrolledByApp ||= reachedScrollTarget;
      leaving?.afterPass();
      restoration?.afterPass(reachedScrollTarget, itemsChanged);
    },
    scrolled(): void {
      followEntry();
      if (restoration?.afterScroll() === false) restoration = undefined;
      notePlace();
    },
  };
}
