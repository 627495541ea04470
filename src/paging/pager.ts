import { expect, expectFunction } from '../contract/expect.js';
import type { PagerLink } from '../contract/indexed-items.js';
import type { KeyArgument } from '../contract/keys.js';
import { resolveConfig } from './config.js';
import type { Change } from './editing/entry.js';
import type { PagerEditOptions, PendingEdit } from './editing/pending-edits.js';
import { Loader } from './loading/loader.js';
import { mapAwaitable } from './presenting/batch.js';
import { Presenter } from './presenting/presenter.js';
import { TransformStage, type Transform } from './presenting/stage.js';
import { expandItems, insertSeparators, mapChunks } from './presenting/transforms.js';
import type { Awaitable, CombinedLoadStates, PagerOptions, SeparatorOptions, SubscribeOptions } from './types.js';

// Only `any` passes this test, and the usual test for `any` would stop a `Pager<Mail>` from being a `Pager<unknown>`.
/**
 * The type of the source's items, which is what edits work on. It is the pager's `Item`, unless a transform has changed
 * that. Then it is `Source`.
 */
type SourceItem<Item, Source> = [Source] extends [{ readonly isAny: never }] ? Item : Source;

/**
 * Loads items a page at a time, around the ones that are accessed. Assign it to a list's `pager`.
 *
 * The edits are `update`, `remove`, `insert` and `move`. An edit shows at once, makes no request, and returns a function
 * that undoes it. It lasts until the first refresh that starts after it, unless it is one of the `pendingEdits`.
 *
 * The transforms are `map` and the methods after it. Each returns a pager that shares this one's pages, requests and
 * edits, so subscribing to, refreshing, editing or disposing of any of them acts on all.
 *
 * `Key` is the type of the source's page keys. `ItemKey` is what `keyOf` returns.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `Pager<Row>` must accept rows from any source
export class Pager<Item = unknown, Key = unknown, Source = any, ItemKey = unknown> {
  /** @internal This is a closure because a framework's deep proxy would break a `#private` field and wrap a plain one. */
  private readonly presenter: () => Presenter<Item>;

  constructor(options: PagerOptions<Item, Key, ItemKey>) {
    const loader = new Loader({ ...options }, resolveConfig(options));
    const derivation = { isEditable: !!options.editable, isDerived: false, isReshaped: false };
    const presenter = new Presenter<Item>(loader as Loader<unknown, unknown>, loader.edits.feed, derivation);
    this.presenter = () => presenter;
  }

  /** The number of items, placeholders included. */
  get length(): number {
    return this.presenter().length;
  }

  /** The indices that hold items rather than placeholders. `end` is exclusive. */
  get loadedRange(): { start: number; end: number } {
    return this.presenter().loadedRange;
  }

  /** The states of the refresh, and of the loads at each end. */
  get loadStates(): CombinedLoadStates {
    return this.presenter().listing.states;
  }

  /** Whether the pager is disposed of or has no subscriber. Nothing loads then, even if `refresh()` has resolved. */
  get suspended(): boolean {
    return !this.presenter().loader.active;
  }

  /**
   * The edits that the server is not known to have, oldest first: those that wait for their `until`, and those that
   * were made offline. No refresh ends them. Subscribers are called when this changes.
   */
  get pendingEdits(): readonly PendingEdit<SourceItem<Item, Source>, ItemKey>[] {
    return this.presenter().loader.edits.recorder.pendingEdits as readonly PendingEdit<
      SourceItem<Item, Source>,
      ItemKey
    >[];
  }

  /**
   * Returns the item at an index, or `undefined` for a placeholder or an index outside the list. This counts as an
   * access: pages load around the accesses of the latest tick, and a refresh starts near the very last one.
   */
  get(index: number): Item | undefined {
    this.presenter().access(index);
    return this.peek(index);
  }

  /** Like `get`, but does not count as an access, so it loads nothing. */
  peek(index: number): Item | undefined {
    return this.presenter().peek(index);
  }

  /** Returns the loaded items, without placeholders, in a new array. */
  snapshot(): Item[] {
    // A list takes a snapshot after every change, and `flatMap` is several times slower than this loop.
    const loaded: Item[] = [];
    for (const { items } of this.presenter().listing.chunks) for (const item of items) loaded.push(item);
    return loaded;
  }

  /**
   * Starts loading, and calls the listener in a microtask after the items or the load states change. Returns a function
   * that unsubscribes. Without subscribers, a pager keeps its items and suspends its requests.
   */
  subscribe(listener: () => void, options?: SubscribeOptions): () => void {
    expectFunction('The listener', listener);
    const consumer = this.presenter();
    let seen = consumer.listing;
    return consumer.loader.subscribe({
      ...options,
      consumer,
      notify() {
        if (consumer.listing === seen) return;
        seen = consumer.listing;
        listener();
      },
    });
  }

  /**
   * Reloads around the latest access, from the mediator too. The old items stay until the new ones arrive. Resolves
   * when the refresh has succeeded or failed. Without subscribers it resolves at once, and the reload waits for one.
   */
  refresh(): Promise<void> {
    const { loader, feed } = this.presenter();
    return new Promise((resolve) => {
      const stop = loader.subscribe({
        notify() {
          if (feed.read().states.refresh.status === 'loading') return;
          stop();
          resolve();
        },
      });
      loader.refresh();
    });
  }

  /** Repeats every load and transform that failed. */
  retry(): void {
    this.presenter().feed.retry();
  }

  /**
   * Reloads because the source's data has changed. Unlike `refresh`, it does not call the mediator. A burst of calls
   * makes one request.
   */
  invalidate(): void {
    this.presenter().loader.invalidate();
  }

  /**
   * Aborts all requests and removes all listeners, permanently. The loaded items stay readable, and a list keeps them
   * but stops showing a load.
   */
  dispose(): void {
    this.presenter().loader.dispose();
  }

  /**
   * Replaces the item with a key. `change` is the new item, or a function that returns a new object for the current
   * one. If the item is not loaded, this takes effect when it loads.
   */
  update<Given>(
    key: KeyArgument<Given, ItemKey>,
    change: Change<SourceItem<Item, Source>>,
    options?: PagerEditOptions,
  ): () => void {
    return this.presenter().loader.edits.editor.update(key, change, options);
  }

  /** Removes the item with a key. If it is not loaded, this takes effect when it loads. */
  remove<Given>(key: KeyArgument<Given, ItemKey>, options?: PagerEditOptions): () => void {
    return this.presenter().loader.edits.editor.remove(key, options);
  }

  /**
   * Inserts an item before `index`, which counts the source's items, placeholders included. It throws if an item with
   * the same key is already loaded.
   */
  insert(index: number, item: SourceItem<Item, Source>, options?: PagerEditOptions): () => void {
    return this.presenter().loader.edits.editor.insert(index, item, options);
  }

  /** Moves the loaded item with a key, so that it is at `to` among the source's items afterwards. */
  move<Given>(key: KeyArgument<Given, ItemKey>, to: number, options?: PagerEditOptions): () => void {
    return this.presenter().loader.edits.editor.move(key, to, options);
  }

  /** Returns a pager in which each item is replaced with the result of `transform`. */
  map<Result>(transform: (item: Item) => Awaitable<Result>): Pager<Result, Key, SourceItem<Item, Source>> {
    expectFunction('The argument of map()', transform);
    return this.derive(
      expandItems((item) => mapAwaitable(transform(item), (result) => [result])),
      true,
    );
  }

  /** Like `map`, with one call for each page. `transform` must return as many items as it is given. */
  mapPages<Result>(
    transform: (items: Item[]) => Awaitable<readonly Result[]>,
  ): Pager<Result, Key, SourceItem<Item, Source>> {
    expectFunction('The argument of mapPages()', transform);
    return this.derive(mapChunks(transform), true);
  }

  /**
   * Returns a pager of the items that pass a test. It keeps loading until enough of them have, or the source ends. A
   * type guard narrows the type of the items.
   */
  filter<Kept extends Item>(test: (item: Item) => item is Kept): Pager<Kept, Key, SourceItem<Item, Source>, ItemKey>;
  filter(test: (item: Item) => unknown): Pager<Item, Key, SourceItem<Item, Source>, ItemKey>;
  filter(test: (item: Item) => unknown): Pager<Item, Key, SourceItem<Item, Source>, ItemKey> {
    expectFunction('The argument of filter()', test);
    return this.derive(expandItems((item) => mapAwaitable(test(item), (passed) => (passed ? [item] : []))));
  }

  /** Returns a pager in which each item is replaced with any number of others. */
  flatMap<Result>(
    transform: (item: Item) => Awaitable<Iterable<Result>>,
  ): Pager<Result, Key, SourceItem<Item, Source>> {
    expectFunction('The argument of flatMap()', transform);
    const toArray = (results: Iterable<Result>): Result[] => {
      expect(typeof results === 'object' && results?.[Symbol.iterator], 'The result of flatMap()', 'an array', results);
      return [...results];
    };
    return this.derive(
      expandItems((item) => mapAwaitable(transform(item), toArray)),
      true,
    );
  }

  /**
   * Returns a pager with an extra item between any two for which `separate` returns one. `before` is null at the start
   * of the list and `after` at its end, once those are reached. In an empty list, both are null.
   */
  withSeparators<Separator>(
    separate: (before: Item | null, after: Item | null) => Awaitable<Separator | null | undefined>,
    options?: SeparatorOptions,
  ): Pager<Item | Separator, Key, SourceItem<Item, Source>> {
    expectFunction('The argument of withSeparators()', separate);
    return this.derive(insertSeparators(separate, options));
  }

  /** Returns a pager with one more item before the first, once the start is reached. */
  withHeader<Header>(header: Header, options?: SeparatorOptions): Pager<Item | Header, Key, SourceItem<Item, Source>> {
    return this.withSeparators<Header>((before) => (before === null ? header : null), options);
  }

  /** Returns a pager with one more item after the last, once the end is reached. */
  withFooter<Footer>(footer: Footer, options?: SeparatorOptions): Pager<Item | Footer, Key, SourceItem<Item, Source>> {
    return this.withSeparators<Footer>((_, next) => (next === null ? footer : null), options);
  }

  /** @internal */
  linkToList(): PagerLink<Item> {
    const { linker, listing } = this.presenter();
    return { ...linker.linkTo(listing), isCurrent: () => this.presenter().listing === listing } as PagerLink<Item>;
  }

  /** @internal */
  private derive<Result, ResultKey>(
    transform: Transform<Item, Result>,
    reshapes = false,
  ): Pager<Result, Key, SourceItem<Item, Source>, ResultKey> {
    const { loader, feed, derivation } = this.presenter();
    const stage = new TransformStage(feed, transform, () => {
      loader.changed();
      loader.startLoads();
    });
    const presenter = new Presenter(loader, stage, {
      ...derivation,
      isDerived: true,
      isReshaped: reshapes || derivation.isReshaped,
    });
    // The constructor is bypassed because it would create a second loader.
    return Object.assign(Object.create(Pager.prototype), { presenter: () => presenter });
  }
}
