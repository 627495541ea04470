import { itemKey, type IndexedItems, type ItemOwner } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { ownKeyRuleOf } from '../../contract/list-host.js';
import { runInSlices } from '../../contract/run-in-slices.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { ChildStore, type ChildOptions } from './child-store.js';
import type { Expansion } from './expansion.js';
import { OutlineBuilder } from './outline-builder.js';
import { Outline } from './outline.js';
import { WalkReads } from './walk-reads.js';

/** What an outline was made from. */
interface Inputs {
  readonly source: unknown;
  readonly length: number;
  readonly filter: unknown;
  readonly keyRule: unknown;
}

function refuseEdit(): never {
  throw new Error(
    'binder-list: the rows of a tree cannot be edited by index. Change your data, and assign items again.',
  );
}

/** A key waits at most this many ms for a walk to end. */
const MAX_HURRY = 500;

const READ_ONLY: ItemOwner<unknown> = { canEdit: () => false, splice: refuseEdit, move: refuseEdit };

/** Turns the list's items, which are the roots, into rows. The old rows stay until the new ones are ready. */
export class TreeModel<Item> {
  readonly store: ChildStore<Item>;
  /** The newest complete outline, which the next pass will show. */
  latest = new Outline<Item>();
  #inputs?: Inputs;
  #isOutdated = false;
  #walk?: AbortController;
  #step?: () => void;
  readonly #reads: WalkReads<Item>;
  #ready?: Promise<void>;
  /** The nodes that were closed after a failed load, by key. The outline knows nothing of a closed node. */
  readonly #failed = new Map<unknown, Item>();
  readonly #list: ListContext<Item>;

  constructor(
    list: ListContext<Item>,
    options: ChildOptions<Item>,
    private readonly expansion: Expansion,
  ) {
    this.#list = list;
    this.store = new ChildStore(options, {
      failed: (what, error, item) => this.#report(what, error, item),
      // The children of a closed node matter only to its own row, unless a filter looks through them.
      settled: (item) => (this.isSearching || expansion.has(this.keyOf(item)) ? this.invalidate() : list.requestPass()),
    });
    this.#reads = new WalkReads(list.host, () => this.invalidate());
    list.signal.addEventListener('abort', () => {
      this.#walk?.abort();
      this.#reads.forget();
    });
  }

  get isSearching(): boolean {
    return !!this.#inputs?.filter;
  }

  /** The list's own `keyOf` follows the rule of the items that are on screen, and so is a pass behind. */
  keyOf(item: Item, rule = ownKeyRuleOf(this.#list.host)): unknown {
    try {
      return itemKey(item, rule, {});
    } catch {
      // The list reports the error when it asks for the key itself.
      return item;
    }
  }

  /** Opens or closes a node, and returns whether that is a change. Opening one whose load has failed tries again. */
  setOpen(key: unknown, isOpen: boolean): boolean {
    const { expansion } = this;
    const branch = this.latest.branches.get(key);
    const wasOpen = this.isSearching && branch?.hasRows ? expansion.isOpenInSearch(key) : expansion.has(key);
    if (branch?.status === 'failed') this.#failed.set(key, branch.item);
    const retries = isOpen && this.#failed.has(key);
    if (retries) {
      this.store.forgetFailure(this.#failed.get(key)!);
      this.#failed.delete(key);
    }
    if (retries || wasOpen !== isOpen || expansion.has(key) !== isOpen) this.invalidate();
    expansion.set(key, isOpen);
    return wasOpen !== isOpen;
  }

  invalidate(): void {
    this.#isOutdated = true;
    this.#list.itemsChanged();
  }

  /** Ends the current walk now, for a key that is meant for the rows that it will give. */
  hurry(): void {
    if (!this.#ready || this.isSearching) return;
    const deadline = performance.now() + MAX_HURRY;
    while (!this.#walk!.signal.aborted && performance.now() < deadline)
      this.#reads.around(() => {
        for (let steps = 0; steps < 1000; steps++) this.#step!();
      });
    this.#list.host.performUpdate();
  }

  present(source: IndexedItems<Item>): IndexedItems<Item> {
    const { host } = this.#list;
    const traits = traitsOf(host);
    const filter = traits.filterOptions?.filter;
    const old = this.#inputs;
    const inputs = { source: source.edits, length: source.length, filter, keyRule: host.keyOf ?? host.keyField };
    const isNew = (name: keyof Inputs): boolean => inputs[name] !== old?.[name];
    this.#inputs = inputs;
    if (isNew('source')) this.store.forgetGiven();
    if (isNew('filter')) this.expansion.startSearch();
    if (this.#isOutdated || (Object.keys(inputs) as (keyof Inputs)[]).some(isNew))
      this.#build(source.edits ? host.items : [], filter as ((item: Item) => unknown) | undefined);
    // Empty items are not wrapped, because the list compares the object to learn that the app has given none yet.
    if (!source.edits || !source.length) return source;

    const { items, families, positions } = this.latest;
    return {
      length: items.length,
      peek: (index) => items[index],
      placeOf(index) {
        const { size, depth } = families[index];
        return { position: positions[index], siblings: !depth && traits.isTotalUnknown ? -1 : size };
      },
      owner: READ_ONLY,
      ready: this.#ready,
      pending: source.pending || !!this.#ready,
    };
  }

  #build(roots: readonly Item[], filter?: (item: Item) => unknown): void {
    const { store, expansion } = this;
    const rule = ownKeyRuleOf(this.#list.host);
    const builder = new OutlineBuilder({
      roots,
      store,
      expansion,
      previous: this.latest,
      keyOf: (item) => this.keyOf(item, rule),
      matches: filter && ((item) => this.#passes(filter, item)),
      onFault: (what, reason, item) => this.#report(what, reason, item),
      onRead: this.#reads.start(filter),
    });
    this.#isOutdated = false;
    this.#walk?.abort();
    const walk = (this.#walk = new AbortController());
    this.#step = (): void => {
      if (walk.signal.aborted || builder.step()) return;
      walk.abort();
      this.latest = builder.outline;
      if (this.#ready) this.#list.itemsChanged();
      this.#ready = undefined;
    };
    this.#ready = undefined;
    this.#ready = runInSlices(Infinity, this.#step, walk.signal, this.#reads.around);
  }

  #passes(filter: (item: Item) => unknown, item: Item): boolean {
    try {
      return !!filter(item);
    } catch (error) {
      this.#list.report('filter()', error);
      return false;
    }
  }

  /** The event waits for the pass, after which the node has the index that a listener would look for. */
  #report(what: string, error: unknown, item: Item): void {
    // A fault may be found in a walk's first slice, before `#ready` is set, so that is read a microtask later.
    queueMicrotask(async () => {
      if (this.#ready) await this.#ready;
      // One that is found in the last slice gets here before the pass that the walk has asked for.
      this.#list.host.performUpdate();
      const index = this.#list.rows.find((row) => row.item === item)?.index ?? -1;
      this.#list.report(what, error, { item, index });
    });
  }
}
