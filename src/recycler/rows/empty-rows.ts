import type { BinderOf } from '../../contract/binder.js';
import type { RenderedRow } from './rendered-row.js';

/** This many empty rows take no room, as in a plain list. More than that are taken to be waiting for their content. */
const MAX_COLLAPSED = 32;

/** A row that is still empty after this many ms is taken to stay so. */
const PATIENCE = 2000;

/** The room, in px, that is held for a row when nothing is known of its binder's sizes. */
const UNKNOWN_SIZE = 50;

/** What a binder's rows have done so far. */
interface Habit {
  /** Whether they get their content after `bind`. */
  readonly fillsLate: boolean;
  /** The size of the latest one that filled the room held for it. From then on, room is held for even a single row. */
  readonly size?: number;
}

/**
 * Holds room for rows that are empty when they are bound and fill later. With no size they would never fill the
 * viewport, and hundreds would be bound.
 */
export class EmptyRows<Item> {
  /** The rows that are empty, in the order they were found so, each with the time until which it is expected to fill. */
  readonly #deadlines = new Map<RenderedRow<Item>, number>();
  readonly #held = new Set<RenderedRow<Item>>();
  readonly #habits = new WeakMap<BinderOf, Habit>();
  #timer?: ReturnType<typeof setTimeout>;

  /** `remeasure` asks for a pass that measures these rows again. */
  constructor(private readonly remeasure: (rows: Iterable<RenderedRow<Item>>) => void) {}

  /** What the row measured, if its `size` is only the room that is held for it. */
  ownSizeOf(row: RenderedRow<Item>): number | undefined {
    return this.#held.has(row) ? 0 : undefined;
  }

  /** Call it with the rows that have just been measured. It sets the `size` of every row whose room is held. */
  noteSizes(rows: readonly RenderedRow<Item>[]): void {
    for (const row of rows) {
      if (row.size) this.#noteContent(row);
      else this.#noteEmpty(row);
    }
    if (rows.length && this.#deadlines.size) this.#holdRoom();
  }

  forget(row: RenderedRow<Item>): void {
    this.#deadlines.delete(row);
    this.#held.delete(row);
  }

  #noteContent(row: RenderedRow<Item>): void {
    const { binder, size } = row;
    const habit = this.#habits.get(binder);
    if (this.#held.has(row)) this.#habits.set(binder, { fillsLate: true, size });
    else if (this.#deadlines.has(row)) this.#habits.set(binder, { ...habit, fillsLate: true });
    else if (!habit) this.#habits.set(binder, { fillsLate: false });
    this.forget(row);
  }

  #noteEmpty(row: RenderedRow<Item>): void {
    const deadline = this.#deadlines.get(row);
    if (isCollapsedOnPurpose(row)) this.forget(row);
    else if (deadline === undefined) this.#deadlines.set(row, performance.now() + PATIENCE);
    else if (this.#held.has(row) && deadline <= performance.now()) this.#habits.set(row.binder, { fillsLate: false });
  }

  #holdRoom(): void {
    const now = performance.now();
    const habitOf = ({ binder }: RenderedRow<Item>): Habit | undefined => this.#habits.get(binder);
    const waiting = [...this.#deadlines.keys()].filter(
      (row) => habitOf(row)?.fillsLate !== false && (this.#held.has(row) || this.#deadlines.get(row)! > now),
    );
    const mustHold = waiting.length > MAX_COLLAPSED || waiting.some((row) => this.#held.has(row) || habitOf(row)?.size);

    for (const row of this.#held) row.size = 0;
    this.#held.clear();
    clearTimeout(this.#timer);
    if (!mustHold) return;
    for (const row of waiting) {
      row.size = habitOf(row)?.size ?? (row.binder.estimatedSize || UNKNOWN_SIZE);
      this.#held.add(row);
    }
    this.#timer = setTimeout(() => this.remeasure(this.#held), this.#deadlines.get(waiting[0])! - now + 1);
  }
}

function isCollapsedOnPurpose<Item>({ element, view }: RenderedRow<Item>): boolean {
  const isHidden = (part: Element): boolean => getComputedStyle(part).display === 'none';
  return !!view.failed || !!element.textContent?.trim() || [element, ...element.children].some(isHidden);
}
