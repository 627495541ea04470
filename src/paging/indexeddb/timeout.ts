/** Timers in a background tab run no more often than this. */
const TICK_MS = 1000;

/**
 * Rejects with a `TimeoutError` unless `promise` settles in time. The time is counted in ticks, so that a page
 * that was busy or frozen loses one tick: a single timer would fire ahead of the answer that is waiting behind it.
 */
export function withTimeout<Result>(promise: Promise<Result>, ms: number, message: string): Promise<Result> {
  return new Promise((resolve, reject) => {
    let ticksLeft = ms / TICK_MS;
    const timer = setInterval(() => {
      if (--ticksLeft > 0) return;
      clearInterval(timer);
      reject(new DOMException(message, 'TimeoutError'));
    }, TICK_MS);
    promise.finally(() => clearInterval(timer)).then(resolve, reject);
  });
}

export function isTimeout(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'TimeoutError';
}
