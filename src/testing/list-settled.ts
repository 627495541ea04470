import type { BinderListCore } from '../core.js';
import type { Pager } from '../paging/index.js';
import { expect } from '../contract/expect.js';

/** The options of `listSettled()`. */
export interface ListSettledOptions {
  /**
   * How many ms to wait before rejecting with an error that says what the list is still doing.
   * @default 5000
   */
  readonly timeout?: number;
}

type List = Pick<BinderListCore, 'updateComplete' | 'range'> & HTMLElement & { readonly pager?: Pager };

/**
 * The list must be still for this many frames: a scroll event comes a frame after its cause, and rows may resize a
 * frame later.
 */
const QUIET_FRAMES = 3;

/** A background page, or a DOM without layout, has no animation frames. This many ms then count as a frame. */
const LONGEST_FRAME = 100;

/**
 * Resolves once a list has stopped loading, rendering, scrolling and animating. A load that has failed counts as
 * stopped. It needs real timers.
 * @shownAs listSettled(list: BinderListCore, options?: ListSettledOptions): Promise<void>
 */
export async function listSettled(list: List, { timeout = 5000 }: ListSettledOptions = {}): Promise<void> {
  expect(list?.range, "listSettled()'s argument", 'a list element that is defined', list);
  expect(timeout > 0, 'timeout', 'a number of ms above 0', timeout);
  const deadline = performance.now() + timeout;
  const recycler = (list as BinderListCore)['recycler'];
  let snapshot = '';
  for (let quiet = 0; quiet < QUIET_FRAMES;) {
    let updated = false;
    void list.updateComplete.then(() => (updated = true));
    await nextFrame();
    const previous = snapshot;
    snapshot = snapshotOf(list);
    const activity = updated ? activityOf(list) : 'updating (is it in a document?)';
    const isPreparing = recycler?.idle.isPending;
    quiet = activity || isPreparing || snapshot !== previous ? 0 : quiet + 1;
    if (!quiet && performance.now() > deadline) {
      // An overloaded machine has little idle time, and rows that are out of sight are no reason to fail a test.
      if (isPreparing && !activity && !recycler.activity.moving) return;
      throw new Error(`binder-list: after ${timeout} ms the list is still ${activity ?? 'moving'}.`);
    }
  }
}

function activityOf(list: List): string | undefined {
  const states = Object.entries(list.pager?.loadStates ?? {});
  const loads = states.filter(([, { status }]) => status === 'loading').map(([type]) => type);
  if (loads.length) return `loading (${loads.join(', ')})`;
  // A list that is hidden does not update its load-state rows.
  if (list.checkVisibility?.() !== false && list.shadowRoot?.querySelector('[data-loading]')) return 'loading';
  const animations = list.getAnimations?.({ subtree: true }) ?? [];
  // An endless animation, such as a spinner in a row, must not keep the list from counting as settled.
  const willEnd = ({ playState, effect }: Animation): boolean =>
    playState === 'running' && Number.isFinite(effect?.getComputedTiming().endTime);
  return animations.some(willEnd) ? 'animating' : undefined;
}

function snapshotOf(list: List): string {
  const rectangles = [...list.querySelectorAll('binder-item')].map((row) => row.getBoundingClientRect());
  return JSON.stringify([list.range, rectangles]);
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    globalThis.requestAnimationFrame?.(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_FRAME);
  });
}
