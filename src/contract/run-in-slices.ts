/** In ms. It is half of the 8 ms that a frame can spare, because a few more steps run after the clock is read. */
const SLICE = 4;

/** The clock is read after at most this many steps, and after fewer when they are slow. */
const MAX_STRIDE = 32;

/**
 * Calls `step` for each index below `count`: at once for as long as one slice lasts, and then in later tasks.
 * Returns nothing if the first slice was enough. Otherwise the promise resolves when all are done or `signal` aborts.
 * Work of unknown length has a `count` of `Infinity`, and aborts the signal when it is done.
 * `around` is given each slice, and must run it at once.
 */
export function runInSlices(
  count: number,
  step: (index: number) => void,
  signal?: AbortSignal,
  around = (slice: () => void): void => slice(),
): Promise<void> | undefined {
  let index = 0;
  const hasMore = (): boolean => index < count && !signal?.aborted;

  function runSlice(): void {
    const deadline = performance.now() + SLICE;
    for (let stride = 1, before = performance.now(); hasMore() && before < deadline;) {
      for (const end = Math.min(count, index + stride); index < end;) step(index++);
      const now = performance.now();
      stride = now - before < 0.25 ? Math.min(2 * stride, MAX_STRIDE) : 1;
      before = now;
    }
  }

  async function runTheRest(): Promise<void> {
    // Unlike a timer, a message is not slowed down when nested or in a background tab.
    const { port1, port2 } = new MessageChannel();
    while (hasMore()) {
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
      if (hasMore()) around(runSlice);
    }
    port1.close();
  }

  around(runSlice);
  return hasMore() ? runTheRest() : undefined;
}
