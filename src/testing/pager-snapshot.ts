import { idOf } from '../contract/indexed-items.js';
import type { LoadState, Pager } from '../paging/index.js';
import { clamp } from '../contract/clamp.js';

/** The steps that a script of `pagerSnapshot()` can take. Each resolves when the loads that it caused have ended. */
export interface PagerScript<Item> {
  /** Scrolls to an index one item at a time. For an index outside the list, it keeps going as far as there is data. */
  scrollTo(index: number): Promise<void>;
  /** Moves to an index at once, as dragging the scrollbar does, so the pager may jump. */
  flingTo(index: number): Promise<void>;
  /** Moves forward until an item fails the test, or the data ends. */
  appendWhile(test: (item: Item) => unknown): Promise<void>;
  /** Moves backward until an item fails the test, or the data ends. */
  prependWhile(test: (item: Item) => unknown): Promise<void>;
  /** Refreshes the pager, and moves to the middle of the new items. */
  refresh(): Promise<void>;
}

/** The options of `pagerSnapshot()`. */
export interface PagerSnapshotOptions {
  /**
   * What happens when a load fails. `throw` rejects with its error, `retry` retries it up to 20 times, and `return`
   * ends the script and resolves with what is loaded.
   * @default 'throw'
   */
  readonly onError?: 'throw' | 'retry' | 'return';
}

/** A source that always fails should fail its test, not hang it. */
const MAX_RETRIES = 20;

/**
 * Loads a pager as a list would, runs `script`, and resolves with the loaded items, after transforms and without
 * placeholders. The script starts at the middle item of the first load. It needs no DOM.
 */
export async function pagerSnapshot<Item>(
  pager: Pager<Item>,
  script?: (user: PagerScript<Item>) => unknown,
  { onError = 'throw' }: PagerSnapshotOptions = {},
): Promise<Item[]> {
  if (!['throw', 'retry', 'return'].includes(onError)) {
    throw new TypeError(`onError must be "throw", "retry" or "return", but is "${onError}"`);
  }
  let wake = (): void => {};
  let index = 0;
  const unsubscribe = pager.subscribe(() => wake());
  const states = (): LoadState[] => [pager.loadStates.refresh, pager.loadStates.append, pager.loadStates.prepend];
  const failure = (): LoadState | undefined => states().find(({ status }) => status === 'error');

  async function settle(): Promise<void> {
    // The pager acts on an access in a microtask.
    await Promise.resolve();
    for (let retries = 0; ; retries++) {
      while (states().some(({ status }) => status === 'loading')) await new Promise<void>((resume) => (wake = resume));
      const failed = failure();
      if (!failed) return;
      if (onError !== 'retry' || retries === MAX_RETRIES) throw failed.error;
      pager.retry();
    }
  }

  /** Accesses an index, and then updates `index` to follow that item, which loaded or dropped pages may have moved. */
  async function visit(target: number): Promise<void> {
    index = clamp(target, 0, pager.length - 1);
    const item = pager.get(index);
    const before = pager.loadStates;
    await settle();
    if (item === undefined) {
      // A filter may have removed the loaded item, leaving another placeholder at the index.
      if (pager.peek(index) === undefined && pager.loadStates !== before) await visit(index);
    } else if (pager.peek(index) !== item) {
      const offset = pager.snapshot().findIndex((other) => (idOf(other) ?? other) === (idOf(item) ?? item));
      if (offset >= 0) index = pager.loadedRange.start + offset;
    }
  }

  async function step(direction: number): Promise<boolean> {
    if (index + direction < 0 || index + direction >= pager.length) return false;
    await visit(index + direction);
    return true;
  }

  async function scrollBy(distance: number): Promise<void> {
    for (let left = Math.abs(distance); left > 0 && (await step(Math.sign(distance)));) left--;
  }

  async function scrollWhile(direction: number, test: (item: Item) => unknown): Promise<void> {
    while ((await step(direction)) && index < pager.length && (await test(pager.peek(index) as Item)));
  }

  async function start(): Promise<void> {
    await settle();
    const { start, end } = pager.loadedRange;
    await visit(Math.floor((start + end) / 2));
  }

  try {
    await start();
    await script?.({
      scrollTo: (target) => scrollBy(target - index),
      async flingTo(target) {
        const inside = clamp(target, 0, pager.length - 1);
        await visit(inside);
        await scrollBy(target - inside);
      },
      appendWhile: (test) => scrollWhile(1, test),
      prependWhile: (test) => scrollWhile(-1, test),
      async refresh() {
        await pager.refresh();
        await start();
      },
    });
    await settle();
  } catch (error) {
    const failed = failure();
    if (onError !== 'return' || !failed || error !== failed.error) throw error;
  } finally {
    unsubscribe();
  }
  return pager.snapshot();
}
