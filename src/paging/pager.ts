import { expect, expectFunction } from '../contract/expect.js';
import { resolveConfig } from './config.js';
import { Loader } from './loading/loader.js';
import { after } from './presenting/batch.js';
import { Presenter } from './presenting/presenter.js';
import { Stage, type Transform } from './presenting/stage.js';
import { expandItems, insertSeparators } from './presenting/transforms.js';
import type { Awaitable, LoadStates, PagerOptions, SeparatorOptions } from './types.js';

/**
 * A list that loads its items a page at a time, around the ones that are accessed.
 *
 * The transforms return pagers that share this one's pages and requests: subscribing to, refreshing or disposing of any
 * of them acts on all.
 */
export class Pager<Item = unknown, Key = unknown> {
  /** A closure, since a framework's deep proxy would break a `#private` field, and would wrap a plain one. */
  private readonly presenter: () => Presenter<Item>;

  constructor(options: PagerOptions<Item, Key>) {
    const loader = new Loader({ ...options }, resolveConfig(options));
    const presenter = new Presenter<Item>(loader, loader);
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

  /** How the refresh, and the loads on each side, are doing. */
  get loadStates(): LoadStates {
    return this.presenter().view.states;
  }

  /** Whether it is disposed of or has no subscriber. Nothing loads then, so a resolved refresh may not have happened. */
  get suspended(): boolean {
    return !this.presenter().engine.active;
  }

  /**
   * The item at an index, or `undefined` for a placeholder. This counts as an access: pages load around the accesses
   * of the latest tick, and a refresh starts near the very last one.
   */
  get(index: number): Item | undefined {
    this.presenter().access(index);
    return this.peek(index);
  }

  /** Like `get`, but loads nothing. */
  peek(index: number): Item | undefined {
    return this.presenter().peek(index);
  }

  /** The loaded items, without placeholders, in a new array. */
  snapshot(): Item[] {
    // A list takes one after every change, and `flatMap` is several times slower.
    const loaded: Item[] = [];
    for (const { items } of this.presenter().view.chunks) for (const item of items) loaded.push(item);
    return loaded;
  }

  /**
   * Starts loading, and calls the listener in a microtask after items or load states change. Returns the function that
   * unsubscribes. Without subscribers a pager keeps its items, and suspends its requests. With `notifyOnDispose`, the
   * listener also hears that `dispose()` has ended the loads.
   */
  subscribe(listener: () => void, options?: { readonly notifyOnDispose?: boolean }): () => void {
    expectFunction('The listener', listener);
    const viewer = this.presenter();
    let seen = viewer.view;
    return viewer.engine.subscribe({
      viewer,
      notifyOnDispose: options?.notifyOnDispose,
      notify() {
        if (viewer.view === seen) return;
        seen = viewer.view;
        listener();
      },
    });
  }

  /**
   * Reloads around the latest access, from the mediator too. The old items stay until the new ones arrive. Resolves
   * when the refresh has ended, in success or not. Without subscribers it resolves at once, and the reload waits for one.
   */
  refresh(): Promise<void> {
    const { engine, feed } = this.presenter();
    return new Promise((resolve) => {
      const stop = engine.subscribe({
        notify() {
          if (feed.read().states.refresh.status === 'loading') return;
          stop();
          resolve();
        },
      });
      engine.refresh();
    });
  }

  /** Repeats every load and transform that failed. */
  retry(): void {
    this.presenter().feed.retry();
  }

  /** Says that the source's data has changed. Like `refresh`, but leaves the mediator alone. */
  invalidate(): void {
    this.presenter().engine.invalidate();
  }

  /** Aborts all requests and drops all listeners, for good. The loaded items stay readable. */
  dispose(): void {
    this.presenter().engine.dispose();
  }

  /** A pager of each item's replacement. */
  map<Result>(transform: (item: Item) => Awaitable<Result>): Pager<Result, Key> {
    expectFunction('The argument of map()', transform);
    return this.derive(expandItems((item) => after(transform(item), (result) => [result])));
  }

  /** A pager of the items that pass a test. It keeps loading until enough of them have. */
  filter<Kept extends Item>(test: (item: Item) => item is Kept): Pager<Kept, Key>;
  filter(test: (item: Item) => unknown): Pager<Item, Key>;
  filter(test: (item: Item) => unknown): Pager<Item, Key> {
    expectFunction('The argument of filter()', test);
    return this.derive(expandItems((item) => after(test(item), (passed) => (passed ? [item] : []))));
  }

  /** A pager in which each item is replaced with any number of others. */
  flatMap<Result>(transform: (item: Item) => Awaitable<Iterable<Result>>): Pager<Result, Key> {
    expectFunction('The argument of flatMap()', transform);
    const toArray = (results: Iterable<Result>): Result[] => {
      expect(typeof results === 'object' && results?.[Symbol.iterator], 'The result of flatMap()', 'an array', results);
      return [...results];
    };
    return this.derive(expandItems((item) => after(transform(item), toArray)));
  }

  /**
   * A pager with an item between any two for which `separate` returns one. `before` is null at the start of the list
   * and `after` at its end, once those are reached; in an empty list both are.
   */
  withSeparators<Separator>(
    separate: (before: Item | null, after: Item | null) => Awaitable<Separator | null | undefined>,
    options?: SeparatorOptions,
  ): Pager<Item | Separator, Key> {
    expectFunction('The argument of withSeparators()', separate);
    return this.derive(insertSeparators(separate, options));
  }

  /** A pager with one more item before the first, once the start is reached. */
  withHeader<Header>(header: Header, options?: SeparatorOptions): Pager<Item | Header, Key> {
    return this.withSeparators<Header>((before) => (before === null ? header : null), options);
  }

  /** A pager with one more item after the last, once the end is reached. */
  withFooter<Footer>(footer: Footer, options?: SeparatorOptions): Pager<Item | Footer, Key> {
    return this.withSeparators<Footer>((_, next) => (next === null ? footer : null), options);
  }

  private derive<Result>(transform: Transform<Item, Result>): Pager<Result, Key> {
    const { engine, feed } = this.presenter();
    const stage = new Stage(feed, transform, () => {
      engine.changed();
      engine.advance();
    });
    const presenter = new Presenter(engine, stage);
    // The constructor would make a second loader.
    return Object.assign(Object.create(Pager.prototype), { presenter: () => presenter });
  }
}
