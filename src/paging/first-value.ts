import type { Eventual, Subscribable } from './types.js';

/**
 * Waits for what a `load` or fetch function returned. An Observable gives its first value, or `undefined` if it
 * completes without one, and is unsubscribed from then or when the signal aborts.
 */
export async function firstValue<T>(result: Eventual<T>, signal: AbortSignal): Promise<T> {
  const value = isSubscribable(result) ? result : await result;
  if (!isSubscribable<T>(value)) return value as T;
  signal.throwIfAborted();

  let subscription: { unsubscribe(): void } | undefined;
  const finished = new AbortController();
  try {
    return await new Promise<T>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason), { signal: finished.signal });
      subscription = value.subscribe({ next: resolve, error: reject, complete: () => resolve(undefined as T) });
    });
  } finally {
    finished.abort();
    subscription?.unsubscribe();
  }
}

/** A query of RTK or urql is both a promise and something to subscribe to, and is meant as the promise. */
function isSubscribable<T>(value: unknown): value is Subscribable<T> {
  const { subscribe, then, items } = Object(value);
  return typeof subscribe === 'function' && !then && !items;
}
