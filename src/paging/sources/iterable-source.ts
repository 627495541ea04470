import { expect } from '../../contract/expect.js';
import type { PagingSource } from '../types.js';
import { offsetSource } from './offset-source.js';

type AnyIterable<Item> = AsyncIterable<Item> | Iterable<Item>;

/**
 * Makes a source that pulls items from an iterable as they are needed. It remembers all of them, whatever `maxSize` is,
 * since an iterator cannot go back. Given a function that makes the iterable, a refresh or a retry starts a new one.
 */
export function iterableSource<Item>(
  iterable: AnyIterable<Item> | (() => AnyIterable<Item>),
): PagingSource<Item, number> {
  const restartable = typeof iterable === 'function';
  const open = (): Reader<Item> => new Reader(restartable ? iterable() : iterable);
  let reader = restartable ? undefined : open();

  const source = offsetSource<Item>(async ({ offset, limit, signal }) => {
    const current = (reader ??= open());
    await current.fill(offset + limit, signal);
    const { items, done } = current;
    const hasMore = !done || offset + limit < items.length;
    return { items: items.slice(offset, offset + limit), hasMore, total: done ? items.length : null };
  });
  return {
    ...source,
    stableKeys: true,
    matchesByContent: false,
    load(request) {
      if (restartable && (request.type === 'refresh' || reader?.failed)) {
        reader?.close();
        reader = undefined;
      }
      return source.load(request);
    },
  };
}

/** Iterates once and keeps the items, so that overlapping requests can share one iterator. */
class Reader<Item> {
  readonly items: Item[] = [];
  done = false;
  failed = false;
  readonly #iterator: AsyncIterator<Item> | Iterator<Item>;
  /** Runs reads in turn. It stays rejected after a failure, because a generator that has thrown reports `done`. */
  #queue = Promise.resolve();

  constructor(iterable: AnyIterable<Item>) {
    const candidate = iterable as Partial<AsyncIterable<Item> & Iterable<Item>> | undefined;
    const iterate: (() => AsyncIterator<Item> | Iterator<Item>) | undefined =
      candidate?.[Symbol.asyncIterator] ?? candidate?.[Symbol.iterator];
    expect(iterate, 'The argument of iterableSource()', 'an iterable, or a function that returns one', iterable);
    this.#iterator = iterate.call(iterable);
  }

  fill(length: number, signal: AbortSignal): Promise<void> {
    if (this.items.length >= length) return Promise.resolve();
    return (this.#queue = this.#queue.then(async () => {
      try {
        while (this.items.length < length && !this.done && !signal.aborted) {
          const next = await this.#iterator.next();
          if (next.done) this.done = true;
          else this.items.push(next.value);
        }
      } catch (error) {
        this.failed = true;
        throw error;
      }
    }));
  }

  close(): void {
    Promise.resolve(this.#iterator.return?.()).catch(console.error);
  }
}
