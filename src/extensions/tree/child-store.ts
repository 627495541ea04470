import { Children, type ChildrenResult } from './children.js';

export interface ChildOptions<Item> {
  /**
   * Returns an item's children: an iterable, a promise of one, or nothing. A node without children is a leaf.
   * @shownAs (item: Item) => Iterable<Item> | PromiseLike<Iterable<Item>> | null | undefined
   */
  readonly childrenOf: (item: Item) => ChildrenResult<Item> | PromiseLike<ChildrenResult<Item>>;
  /**
   * Returns whether an item is a parent. With it, `childrenOf` is called only when a node is opened, and not as soon as
   * its row appears.
   */
  readonly hasChildren?: (item: Item) => unknown;
}

interface Listener<Item> {
  failed(what: string, error: unknown, item: Item): void;
  /** A promise of children was fulfilled or rejected. */
  settled(item: Item): void;
}

/** A filter stops asking closed nodes for their children once it has started this many loads. */
const MAX_SEARCH_LOADS = 10;

/** Holds a value for each item, and lets go of it with the item. */
class ItemMap<Value> {
  readonly #byObject = new WeakMap<object, Value>();
  readonly #byValue = new Map<unknown, Value>();

  of(item: unknown): Pick<Map<unknown, Value>, 'get' | 'set' | 'delete'> {
    return (Object(item) === item ? this.#byObject : this.#byValue) as Map<unknown, Value>;
  }
}

/** Asks the app for each node's children once, and remembers the answer. */
export class ChildStore<Item> {
  /** The nodes whose children are on their way. */
  readonly loading = new Set<Item>();
  /** This map is not weak, because WebKit takes minutes to collect garbage while a weak one holds a deep tree. */
  readonly #given = new Map<Item, Children<Item>>();
  readonly #promised = new ItemMap<Children<Item>>();
  #searchLoads = 0;

  constructor(
    private readonly options: ChildOptions<Item>,
    private readonly listener: Listener<Item>,
  ) {}

  /** A node's children, which may be loading. A leaf has none. */
  of(item: Item): Children<Item> | undefined {
    return this.#known(item) ?? (this.#mayHaveChildren(item) ? this.#ask(item) : undefined);
  }

  /** The children of a closed node that a filter may look through. */
  toSearch(item: Item): Children<Item> | undefined {
    const known = this.#known(item);
    if (known || this.options.hasChildren || this.#searchLoads >= MAX_SEARCH_LOADS) return known;
    const children = this.#ask(item);
    if (children?.status === 'loading') this.#searchLoads++;
    return children;
  }

  /** Whether a closed node can be opened. One whose children have not arrived can. */
  isParent(item: Item): boolean {
    if (this.options.hasChildren && !this.#known(item)) return this.#mayHaveChildren(item);
    const children = this.of(item);
    return !!children && (children.status !== 'loaded' || children.has(0));
  }

  /** Forgets that a node's load failed, so that its children are asked for again. */
  forgetFailure(item: Item): void {
    if (this.#known(item)?.status === 'failed') this.#promised.of(item).delete(item);
  }

  /** The app may have changed its children in place. Those that were loaded are kept, since asking costs a request. */
  forgetGiven(): void {
    this.#given.clear();
    this.#searchLoads = 0;
  }

  #known(item: Item): Children<Item> | undefined {
    return this.#given.get(item) ?? this.#promised.of(item).get(item);
  }

  #mayHaveChildren(item: Item): boolean {
    try {
      return !this.options.hasChildren || !!this.options.hasChildren(item);
    } catch (error) {
      this.listener.failed('hasChildren()', error, item);
      return false;
    }
  }

  #ask(item: Item): Children<Item> | undefined {
    let result: ReturnType<ChildOptions<Item>['childrenOf']>;
    try {
      result = this.options.childrenOf(item);
    } catch (error) {
      this.listener.failed('childrenOf()', error, item);
      result = [];
    }
    // Most nodes are leaves, and asking again is cheaper than remembering each.
    if (result == null && !this.options.hasChildren) return undefined;
    const children = new Children<Item>((error) => this.listener.failed('childrenOf()', error, item));
    if (isPromise(result)) void this.#load(item, children, result);
    else children.fill(result);
    (isPromise(result) ? this.#promised.of(item) : this.#given).set(item, children);
    return children;
  }

  async #load(item: Item, children: Children<Item>, promise: PromiseLike<ChildrenResult<Item>>): Promise<void> {
    children.status = 'loading';
    this.loading.add(item);
    try {
      children.fill(await promise);
    } catch {
      children.status = 'failed';
    }
    this.loading.delete(item);
    this.listener.settled(item);
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
