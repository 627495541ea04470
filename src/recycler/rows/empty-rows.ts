import type { BinderOf } from '../../contract/binder.js';
import { MAX_EMPTY_ROWS } from '../policy/fill.js';
import { isCollapsedOnPurpose } from './collapsed-on-purpose.js';
import type { RenderedRow } from './rendered-row.js';

/** A run of this many empty rows takes no room, as in a plain list. A longer one is taken to be waiting for content. */
const MAX_COLLAPSED = 32;

/**
 * The same for a binder whose first row had its content at once. Its empty rows are likely to stay so, and room for them
 * would be a blank, so the list first looks as far as it can.
 */
const MAX_COLLAPSED_IF_PROMPT = MAX_EMPTY_ROWS - 1;

/** How many ms an empty row is given to fill. */
const PATIENCE = 2000;

/** The same for a binder whose rows are known to fill late, until a row that has waited less has filled. */
const LONG_PATIENCE = 10_000;

/** The room, in px, that is held for a row when nothing is known of its binder's sizes. */
const UNKNOWN_SIZE = 50;

/** What a binder's rows have done so far. */
interface Habit {
  /** The size of the latest one that had content. */
  size?: number;
  /** One has filled the room that was held for it. From then on, room is held for even a single row. */
  fillsLate?: boolean;
  /** How many have been empty since the latest that had content, and how many may be before they hold room. */
  run: number;
  longestRun: number;
  /** The time until which every empty one holds room, because the run has grown too long. */
  until?: number;
}

/** What is known of a row that has no content. */
interface Wait {
  readonly habit: Habit;
  readonly since: number;
  /** The time until which it holds room if its binder fills late. */
  deadline: number;
  /** Its binder says that the content is on its way. */
  isLoading?: boolean;
  /** What it measures, which may be more than 0 while it is loading, as for a border. */
  ownSize?: number;
  isHeld?: boolean;
}

/**
 * Holds room for rows that are empty when they are bound and fill later. With no size they would never fill the
 * viewport, and hundreds would be bound. Few binders can say which rows will fill, so it mostly goes by their habits.
 */
export class EmptyRows<Item> {
  readonly #waits = new Map<RenderedRow<Item>, Wait>();
  readonly #habits = new WeakMap<BinderOf, Habit>();
  /**
   * Whether the rows up to the one being read keep their room for one more task when their time is up. The list looks
   * further for content meanwhile, and would lose the reader's place among rows that all have no size.
   */
  #keepsPlace = true;
  #timer?: ReturnType<typeof setTimeout>;

  /** `remeasure` asks for a pass that measures these rows again. */
  constructor(
    private readonly remeasure: (rows: Iterable<RenderedRow<Item>>) => void,
    private readonly viewportStart: () => number,
  ) {}

  /** What a row without content measured, since its `size` may be the room that is held for it. */
  ownSizeOf(row: RenderedRow<Item>): number | undefined {
    return this.#waits.get(row)?.ownSize;
  }

  /** Call it with the rows that have just been measured. It sets the `size` of every row whose room is held. */
  noteSizes(rows: readonly RenderedRow<Item>[]): void {
    const now = performance.now();
    for (const row of rows) {
      const { binder, size, view } = row;
      const isLoading = binder.isLoading?.(view.host);
      const hasContent = size && !isLoading;
      const habit = this.#habits.get(binder) ?? {
        run: 0,
        longestRun: hasContent ? MAX_COLLAPSED_IF_PROMPT : MAX_COLLAPSED,
      };
      this.#habits.set(binder, habit);
      if (hasContent) this.#noteContent(row, habit, now);
      else if (!isLoading && isCollapsedOnPurpose(row)) this.forget(row);
      else {
        if (!isLoading && !this.#waits.has(row)) habit.run++;
        const wait = this.#waits.get(row) ?? { habit, since: now, deadline: now + LONG_PATIENCE };
        this.#waits.set(row, Object.assign(wait, { isLoading, ownSize: size }));
      }
    }
    if (rows.length && this.#waits.size) this.#holdRoom(now);
  }

  forget(row: RenderedRow<Item>): void {
    this.#waits.delete(row);
  }

  #noteContent(row: RenderedRow<Item>, habit: Habit, now: number): void {
    const wait = this.#waits.get(row);
    this.forget(row);
    habit.size = row.size;
    habit.run = 0;
    if (!wait?.isHeld || wait.isLoading) return;
    Object.assign(habit, { fillsLate: true, longestRun: MAX_COLLAPSED, until: undefined });
    for (const other of this.#waits.values()) {
      if (other.habit === habit && other.isHeld && other.since <= wait.since) other.deadline = now + PATIENCE;
    }
  }

  #holdRoom(now: number): void {
    let nextLook = Infinity;
    for (const [row, wait] of this.#waits) {
      const { habit, isLoading, deadline, ownSize } = wait;
      if (habit.until! <= now) {
        // Nothing has filled, so the list looks twice as far for content. Looking all the way would load every item.
        Object.assign(habit, { run: 0, longestRun: habit.longestRun * 2, until: undefined });
      }
      if (Math.min(habit.run, this.#waits.size) > habit.longestRun) {
        habit.until ??= now + (habit.fillsLate ? LONG_PATIENCE : PATIENCE);
      }
      // A row may end its loading without any content, which no change of size would tell.
      const end = isLoading ? now + PATIENCE : (habit.until ?? (habit.fillsLate ? deadline : 0));
      wait.isHeld = end > now || (wait.isHeld && this.#keepsPlace && row.start <= this.viewportStart());
      row.size = Math.max(ownSize!, wait.isHeld ? (habit.size ?? (row.binder.estimatedSize || UNKNOWN_SIZE)) : 0);
      if (wait.isHeld) nextLook = Math.min(nextLook, end);
    }
    clearTimeout(this.#timer);
    if (nextLook === Infinity) return;
    const lookAgain = (): void => {
      this.#keepsPlace = nextLook > now;
      this.remeasure(this.#waits.keys());
    };
    this.#timer = setTimeout(lookAgain, nextLook - now + 1);
  }
}
