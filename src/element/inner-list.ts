import { NOTHING_YET } from '../contract/indexed-items.js';
import type { SavedState } from '../contract/saved-state.js';
import type { Pager } from '../paging/index.js';
import type { Recycler } from '../recycler/recycler.js';
import type { RowStates } from '../recycler/rows/row-states.js';
import { initialState } from '../recycler/saved-state.js';
import type { BinderList } from './binder-list.js';

/** What belongs to one outer item, whichever inner list shows it. */
export interface Contents<Item> {
  readonly states: RowStates;
  readonly pager?: Pager<Item>;
  selectedKeys?: ReadonlySet<unknown>;
  /** Absent until the list has had a position. */
  position?: SavedState;
}

/** Hands one recycled list from outer item to outer item, so that nothing of one reaches the next. */
export class InnerList<Item> {
  readonly #list: BinderList<Item>;
  readonly #recycler: Recycler<Item>;
  #contents?: Contents<Item>;
  /** A list is `unbound` until the next microtask, by when it is known that its row was not merely rebound. */
  #stage: 'bound' | 'unbound' | 'idle' = 'idle';
  /** The list is hidden because it is idle, and not by the app. */
  #isHidden = false;

  constructor(list: BinderList<Item>) {
    this.#list = list;
    this.#recycler = list['recycler'];
  }

  /** Shows `items`, or without them the pager of `contents`. */
  bind(contents: Contents<Item>, items?: readonly Item[]): void {
    const list = this.#list;
    const isSame = contents === this.#contents;
    // A row that is only rebound is where it should be, and may be in the middle of a scroll.
    const isInPlace = isSame && this.#stage !== 'idle';
    this.#stage = 'bound';
    if (!isInPlace) this.#startOver();
    if (!isSame) this.#recycler.supply.waiting.clear();
    this.#contents = contents;
    this.#recycler.memory.states = contents.states;

    if (items) list.items = items;
    else list.pager = contents.pager;
    list.selectedKeys = contents.selectedKeys;
    // A pager picks its own first position, such as that of its `initialKey`.
    if (!isInPlace) void list.restoreState(contents.position ?? (items && initialState(list.anchor)));
  }

  unbind(): void {
    // After a bind that threw, the list still holds the contents of an earlier item.
    if (this.#stage !== 'bound') return;
    const contents = this.#contents!;
    const { rows, requests } = this.#recycler;
    const position = this.#list.saveState();
    contents.position = rows.all.length || requests.pending?.state ? position : undefined;
    contents.selectedKeys = this.#list.selectedKeys;
    this.#stage = 'unbound';
    queueMicrotask(() => this.#stage === 'unbound' && this.#putAway());
  }

  destroy(): void {
    this.#stage = 'idle';
    this.#recycler.supply.keepsWaiting = false;
    this.#recycler.supply.waiting.clear();
  }

  /** Ends all that the list does for its outer item. Releasing the rows stops the lists that are nested in them too. */
  #stop(): void {
    const { rows, requests, items } = this.#recycler;
    if (requests.pending) requests.cancel(requests.pending);
    requests.stopHolding();
    rows.setAside();
    items.invalidate();
    if (this.#contents?.pager) this.#list.pager = undefined;
  }

  #putAway(): void {
    this.#stage = 'idle';
    this.#stop();
    this.#recycler.supply.keepsWaiting = true;
    // An idle view keeps its size, so a list that was not hidden would bind its rows again.
    this.#isHidden = !this.#list.hidden;
    this.#list.hidden ||= true;
  }

  #startOver(): void {
    const list = this.#list;
    this.#stop();
    this.#recycler.supply.keepsWaiting = false;
    if (this.#isHidden) list.hidden = this.#isHidden = false;
    // A new pager and a slow filter both start from the items that are shown, so those have to go first.
    if (this.#contents?.pager || list.filter) showNothing(list);
  }
}

/** Runs one pass without items. Emptying `items` would not do, because a listener could take that for an edit. */
function showNothing<Item>(list: BinderList<Item>): void {
  const { filter, hasMore } = list;
  const remove = list.use({ present: () => NOTHING_YET });
  Object.assign(list, { filter: undefined, hasMore: false }).performUpdate();
  Object.assign(list, { filter, hasMore });
  remove();
}
