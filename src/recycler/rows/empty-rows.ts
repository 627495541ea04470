import type { BinderOf } from '../../contract/binder.js';
import type { RenderedRow } from './rendered-row.js';

/** This many empty rows take no room, as in a plain list. More than that are taken to be waiting for their content. */
const MAX_COLLAPSED = 32;

/** A row that is still empty after this many ms is taken to stay so. */
const PATIENCE = 2000;

/** The room, in px, that is held for a row when nothing is known of its binder's sizes. */
const UNKNOWN_SIZE = 50;

interface Habit {
  /** Whether the binder's rows get their content after `bind`. */
  readonly fillsLate: boolean;
  /** The size of its latest row that was worth the wait. From then on, room is held for even one of its rows. */
  readonly size?: number;
}

/**
 * Holds room for rows that are empty when they are bound and fill later. With no size they would never fill the
 * viewport, and hundreds would be bound.
 */
export class EmptyRows<Item> {
  /** The empty rows that may yet fill, each with the time until which that is expected. */
  readonly #deadlines = new Map<RenderedRow<Item>, number>();
  readonly #held = new Set<RenderedRow<Item>>();
  readonly #habits = new WeakMap<BinderOf, Habit>();
  #timer?: ReturnType<typeof setTimeout>;

  /** `remeasure` asks for a pass that measures these rows again. */
  constructor(private readonly remeasure: (rows: Iterable<RenderedRow<Item>>) => void) {}

  /** Whether the row's `size` is only the room that is held for it. */
  isHeld(row: RenderedRow<Item>): boolean {
    return this.#held.has(row);
  }

  /** Call it with the rows that have just been measured. It gives the rows whose room is held a `size`. */
  noteSizes(rows: readonly RenderedRow<Item>[]): void {
    for (const row of rows) {
      if (row.size) this.#noteContent(row);
      else this.#noteEmpty(row);
    }
    if (!this.#deadlines.size) return;

    const now = performance.now();
    const waiting = [...this.#deadlines].filter(
      ([{ binder }, deadline]) => deadline > now && this.#habits.get(binder)?.fillsLate !== false,
    );
    const hasFilledBefore = waiting.some(([{ binder }]) => this.#habits.get(binder)?.size);
    const mustHold = hasFilledBefore || this.#held.size > 0 || waiting.length > MAX_COLLAPSED;
    for (const row of this.#held) row.size = 0;
    this.#held.clear();
    clearTimeout(this.#timer);
    if (!mustHold || !waiting.length) return;
    for (const [row] of waiting) {
      row.size = this.#habits.get(row.binder)?.size ?? (row.binder.estimatedSize || UNKNOWN_SIZE);
      this.#held.add(row);
    }
    const [[, firstDeadline]] = waiting;
    this.#timer = setTimeout(() => this.remeasure(this.#held), firstDeadline - now + 1);
  }

  /** The row is unbound, so what it shows no longer says anything about its binder. */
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
}

function isCollapsedOnPurpose<Item>({ element, view }: RenderedRow<Item>): boolean {
  const isHidden = (child: Element): boolean => getComputedStyle(child).display === 'none';
  return !!view.failed || !!element.textContent?.trim() || [element, ...element.children].some(isHidden);
}
