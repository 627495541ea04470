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

function keyBy<Item>(rule: ((item: Item) => unknown) | undefined, item: Item): unknown {
  try {
    return itemKey(item, rule, {});
  } catch {
    // The list reports the error when it asks for the key itself.
    return item;
  }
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
  /** The keys of the nodes that have opened, closed or loaded since `latest`. Absent if more than that has changed. */
  #changed?: Set<unknown>;
  /** The steps of the latest walk of the whole tree, less those of the partial walks since. */
  #credit = 0;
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
      settled: (item) => (this.#showsChildrenOf(item) ? this.#invalidateNode(this.keyOf(item)) : list.requestPass()),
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

  /** Whether children are on their way that would get rows, or else whether any such have failed to load. */
  get outlook(): 'loading' | 'failed' | undefined {
    if ([...this.store.loading].some((item) => this.#showsChildrenOf(item))) return 'loading';
    const branches = [...this.latest.nodes.branches.values()];
    return branches.some((branch) => branch?.isOpen && branch.status === 'failed') ? 'failed' : undefined;
  }

  /** The children of a closed node matter only to its own row, unless a filter looks through them. */
  #showsChildrenOf(item: Item): boolean {
    return this.isSearching || this.expansion.has(this.keyOf(item));
  }

  /** The list's own `keyOf` follows the rule of the items that are on screen, and so is a pass behind. */
  keyOf(item: Item): unknown {
    return keyBy(ownKeyRuleOf(this.#list.host), item);
  }

  /** Opens or closes a node, and returns whether that is a change. Opening one whose load has failed tries again. */
  setOpen(key: unknown, isOpen: boolean): boolean {
    const { expansion } = this;
    const branch = this.latest.nodes.branches.get(key);
    const wasOpen = this.isSearching && branch?.hasRows ? expansion.isOpenInSearch(key) : expansion.has(key);
    if (branch?.status === 'failed') this.#failed.set(key, branch.item);
    const retries = isOpen && this.#failed.has(key);
    if (retries) {
      this.store.forgetFailure(this.#failed.get(key)!);
      this.#failed.delete(key);
    }
    const changesSearch = this.isSearching && expansion.isOpenInSearch(key) !== isOpen;
    if (retries || changesSearch || expansion.has(key) !== isOpen) this.#invalidateNode(key);
    expansion.set(key, isOpen);
    return wasOpen !== isOpen;
  }

  invalidate(): void {
    this.#changed = undefined;
    this.#invalidateNode();
  }

  #invalidateNode(key?: unknown): void {
    this.#changed?.add(key);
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
    const hasNewInputs = (Object.keys(inputs) as (keyof Inputs)[]).some(isNew);
    if (hasNewInputs) this.#changed = undefined;
    if (this.#isOutdated || hasNewInputs)
      this.#build(source.edits ? host.items : [], filter as ((item: Item) => unknown) | undefined);
    // Empty items are not wrapped, because the list compares the object to learn that the app has given none yet.
    if (!source.edits || !source.length) return source;

    const outline = this.latest;
    const { slots, nodes } = outline;
    return {
      length: slots.length,
      peek: (index) => nodes.items[slots.at(index)],
      placeOf(index) {
        const { size, depth } = nodes.families[slots.at(index)];
        return { position: nodes.positions[slots.at(index)], siblings: !depth && traits.isTotalUnknown ? -1 : size };
      },
      ancestorsOf: (index) => outline.ancestorsOf(index),
      owner: READ_ONLY,
      ready: this.#ready,
      pending: source.pending || !!this.#ready,
    };
  }

  #build(roots: readonly Item[], filter?: (item: Item) => unknown): void {
    const { store, expansion } = this;
    const rule = ownKeyRuleOf(this.#list.host);
    // Partial walks leave unused nodes and watchers behind. A whole one clears them away, once they cost more than it.
    if (this.#credit < -3 * this.latest.slots.length) this.#changed = undefined;
    const changed = this.#changed;
    if (!changed) {
      this.#credit = 0;
      this.#reads.forget();
    }
    const builder = new OutlineBuilder({
      roots,
      changed,
      store,
      expansion,
      previous: this.latest,
      keyOf: (item) => keyBy(rule, item),
      matches: filter && ((item) => this.#passes(filter, item)),
      onFault: (what, reason, item) => this.#report(what, reason, item),
      onRead: this.#reads.start(filter),
    });
    this.#isOutdated = false;
    this.#walk?.abort();
    const walk = (this.#walk = new AbortController());
    this.#step = (): void => {
      if (builder.outline || walk !== this.#walk) return;
      this.#credit += changed ? -1 : 1;
      if (builder.step()) return;
      walk.abort();
      this.latest = builder.outline!;
      // The walk may have missed a change that was made while it ran.
      if (!this.#isOutdated) this.#changed = new Set();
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
