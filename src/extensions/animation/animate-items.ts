import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allowsMotion } from '../../contract/allows-motion.js';
import { animationHintsOf, dropAnimationHints } from './animation-hints.js';
import { defaultAnimator, type Animator, type ChangeKind } from './default-animator.js';
import { RowChanges, type FoundChange } from './row-changes.js';

/**
 * The value of the list's `animation` property. A duration of `0` or `false` turns that kind of animation off.
 * @property {number | false} [add=120] - How many ms an added row takes to fade in.
 * @property {number | false} [remove=120] - How many ms a removed row takes to fade out.
 * @property {number | false} [move=250] - How many ms a row takes to slide to its new place.
 * @property {number | false} [change=250] - How many ms a changed row takes to dim and come back.
 */
export interface AnimationOptions<Item = unknown> extends Partial<Readonly<Record<ChangeKind, number | false>>> {
  /**
   * Any CSS easing function.
   * @default 'cubic-bezier(0.37, 0, 0.63, 1)'
   */
  readonly easing?: string;
  /** A function that animates each change, in place of the built-in keyframes. */
  readonly animator?: Animator<Item>;
}

/** The durations in ms, and the easing, are those of Android's `DefaultItemAnimator`. */
const DURATIONS = { add: 120, remove: 120, move: 250, change: 250 };
const EASING = 'cubic-bezier(0.37, 0, 0.63, 1)';

/**
 * The animations that are running on one row. Adding, changing and removing all animate opacity, so they share `fade`.
 */
interface Tracks {
  move?: unknown;
  fade?: unknown;
}

/** Animates rows that are added, removed, moved or changed. `<binder-list>` adds it for `animated`. */
export function animateItems<Item>(
  settings: {
    /** The durations, easing and animator. It is read at every change. */
    readonly animation?: AnimationOptions<Item>;
  } = {},
): Extension<Item> {
  let list: ListContext<Item>;
  let changes: RowChanges<Item> | undefined;
  /** False until the list has shown its first items, which appear without an animation. */
  let hasBeenShown = false;
  let initialItems: unknown;
  const running = new Map<ListRow<Item>, Tracks>();
  /** Each row whose item was removed, with the function that lets the list release the row. */
  const leaving = new Map<ListRow<Item>, () => void>();
  /** The rows that were removed in the current pass. */
  let removed: ListRow<Item>[] = [];
  /** From the start of an animation until `animations-end`. */
  let isAnimating = false;

  const durationOf = (kind: ChangeKind): number => Number(settings.animation?.[kind] ?? DURATIONS[kind]);

  function stop(row: ListRow<Item>, track: keyof Tracks): void {
    const tracks = running.get(row);
    (tracks?.[track] as Partial<Animation> | undefined)?.cancel?.();
    if (tracks) tracks[track] = undefined;
  }

  async function play({ kind, row, from }: FoundChange<Item>, delay: number): Promise<void> {
    const { element, item } = row;
    const track = kind === 'move' ? 'move' : 'fade';
    // A running fade continues, because starting a new one would make the opacity jump.
    if (kind === 'change' && running.get(row)?.fade) return;
    const opacity = kind === 'remove' ? Number(getComputedStyle(element).opacity) : 1;
    stop(row, track);
    const { easing = EASING, animator = defaultAnimator } = settings.animation ?? {};
    const tracks = running.get(row) ?? {};
    running.set(row, tracks);
    isAnimating = true;
    let result;
    try {
      result = tracks[track] = animator({
        kind,
        element,
        item,
        from,
        opacity,
        timing: { duration: durationOf(kind), delay, easing },
      });
      await ((result as Animation | undefined)?.finished ?? result);
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'AbortError') list.report('the animator', error, row);
    }
    // A finished removal stays in effect until its row is detached, or the row would reappear for a moment.
    if (kind === 'remove' || running.get(row) !== tracks || tracks[track] !== result) return;
    tracks[track] = undefined;
    if (!tracks.move && !tracks.fade) forget(row);
  }

  function forget(row: ListRow<Item>): void {
    stop(row, 'move');
    stop(row, 'fade');
    if (leaving.delete(row)) row.element.style.transform = '';
    // When the last animation ends, a pass releases the rows that were retained only to finish theirs.
    if (running.delete(row) && !running.size) comeToRest();
  }

  function comeToRest(): void {
    list.requestPass();
    // By then the pass has released the rows, and may have begun further animations.
    queueMicrotask(() => {
      if (!isAnimating || running.size) return;
      isAnimating = false;
      list.emit('animations-end', null);
    });
  }

  function playAll(before: RowChanges<Item>): void {
    for (const row of running.keys()) stop(row, 'move');
    const removals = removed.map((row): FoundChange<Item> => ({
      kind: 'remove',
      row,
      from: before.offsetOf(row),
    }));
    const found = [...removals, ...before.find()].filter(({ kind }) => durationOf(kind) > 0);
    const timeFor = (kind: ChangeKind): number => (found.some((change) => change.kind === kind) ? durationOf(kind) : 0);
    const removalTime = timeFor('remove');
    const delays = {
      remove: 0,
      move: removalTime,
      change: removalTime,
      add: removalTime + Math.max(timeFor('move'), timeFor('change')),
    };

    for (const change of found) {
      const { kind, row, from } = change;
      if (kind === 'remove') row.element.style.transform = `translate(${from.x}px, ${from.y}px)`;
      void play(change, delays[kind]).then(leaving.get(row));
    }
    for (const [row, { move, fade }] of running) if (!move && !fade) running.delete(row);
  }

  return {
    name: 'animation',
    setUp(context): void {
      list = context;
      initialItems = list.items.length ? undefined : list.items;
    },
    connected(): void {
      hasBeenShown = list.rows.length > 0;
    },
    beforePass({ itemsChanged }): void {
      if (!itemsChanged) return;
      const { isSkipped, refreshed } = animationHintsOf(list.host);
      dropAnimationHints(list.host);
      if (hasBeenShown && !isSkipped && allowsMotion(list.host)) changes = new RowChanges(list, refreshed);
    },
    rowBound: (row) => changes?.noteBound(row),
    rowRemoved(row): Promise<void> | undefined {
      if (!changes?.wasVisible(row) || !(durationOf('remove') > 0)) return undefined;
      removed.push(row);
      return new Promise((resolve) => leaving.set(row, resolve));
    },
    retains: (row) => running.has(row) || !!changes?.wasVisible(row),
    afterPass({ reachedScrollTarget }): void {
      const before = changes;
      changes = undefined;
      hasBeenShown ||= list.items !== initialItems && (list.items.length > 0 || !list.items.pending);
      if (before && !reachedScrollTarget) playAll(before);
      else for (const row of removed) leaving.get(row)?.();
      removed = [];
      // Visible rows were retained in case they had to slide out of view. Nothing is animating, so a pass can release
      // them.
      if (before && !running.size) comeToRest();
    },
    rowDetached: forget,
    tearDown(): void {
      for (const release of leaving.values()) release();
      for (const row of running.keys()) forget(row);
    },
  };
}
