import type { IndexedItems } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { IN_PLACE, scaleOf, type Offset } from '../gestures/axes.js';
import type { ChangeKind } from './default-animator.js';

export interface FoundChange<Item> {
  readonly kind: ChangeKind;
  readonly row: ListRow<Item>;
  readonly from: Offset;
}

/** A row's item and position before the items changed. `rect` includes the effect of any running animation. */
interface RowSnapshot<Item> {
  readonly row: ListRow<Item>;
  readonly index: number;
  readonly item: Item;
  readonly rect: DOMRect;
  readonly visible: boolean;
}

/**
 * Finds what to animate by comparing the rendered rows before and after a change of items. Other items are never read.
 */
export class RowChanges<Item> {
  readonly #list: ListContext<Item>;
  readonly #oldItems: IndexedItems<Item>;
  readonly #snapshots = new Map<unknown, RowSnapshot<Item>>();
  readonly #placeholders = new Set<number>();
  readonly #rebound = new Set<ListRow<Item>>();
  readonly #refreshed: ReadonlySet<object>;

  /** The items of the `refreshed` rows were changed in place. */
  constructor(list: ListContext<Item>, refreshed: ReadonlySet<object>) {
    this.#list = list;
    this.#refreshed = refreshed;
    this.#oldItems = list.items;
    for (const row of list.rows) {
      const { index, item, key, element } = row;
      const visible = this.#isVisible(row);
      if (row.placeholder) this.#placeholders.add(index);
      else this.#snapshots.set(key, { row, index, item, visible, rect: element.getBoundingClientRect() });
    }
  }

  wasVisible(row: ListRow<Item>): boolean {
    const snapshot = this.#snapshots.get(row.key);
    return snapshot?.row === row && snapshot.visible;
  }

  noteBound(row: ListRow<Item>): void {
    this.#rebound.add(row);
  }

  /** A row's old position relative to its new one, in the row's own px. */
  offsetOf({ key, element }: ListRow<Item>): Offset {
    const before = this.#snapshots.get(key)!.rect;
    const now = element.getBoundingClientRect();
    const scale = scaleOf(element);
    const x = this.#list.viewport.rtl ? before.right - now.right : before.left - now.left;
    return { x: x / scale, y: (before.top - now.top) / scale };
  }

  /** Returns the additions, moves and changes that are visible to the user. */
  find(): FoundChange<Item>[] {
    const rows = this.#list.rows.filter(
      (row) => (!row.placeholder && !this.#placeholders.has(row.index)) || this.#snapshots.has(row.key),
    );
    const offsets = new Map<ListRow<Item>, Offset>();
    for (const row of rows) if (this.#snapshots.has(row.key)) offsets.set(row, this.offsetOf(row));
    for (const row of [...offsets.keys()]) for (const step of [-1, 1]) this.#shareOffset(row, step, offsets);

    return rows.flatMap((row): FoundChange<Item>[] => {
      const snapshot = this.#snapshots.get(row.key);
      const from = offsets.get(row);
      if (!snapshot?.visible && !this.#isVisible(row)) return [];
      if (!from) return [{ kind: 'add', row, from: IN_PLACE }];
      const changes: FoundChange<Item>[] = Math.hypot(from.x, from.y) < 0.5 ? [] : [{ kind: 'move', row, from }];
      const differs = snapshot && (snapshot.item !== row.item || snapshot.row !== row || this.#refreshed.has(row));
      const changed = differs && this.#rebound.has(row);
      return changed ? [...changes, { kind: 'change', row, from: IN_PLACE }] : changes;
    });
  }

  /**
   * Gives `row`'s offset to the newly rendered rows that were its neighbours before too, so they slide in and do not
   * fade in.
   */
  #shareOffset(row: ListRow<Item>, step: number, offsets: Map<ListRow<Item>, Offset>): void {
    const list = this.#list;
    if (list.lanes > 1) return;
    const oldIndex = this.#snapshots.get(row.key)!.index;
    for (let distance = step; ; distance += step) {
      const next = list.rowAt(row.index + distance);
      const old = this.#oldItems.peek(oldIndex + distance);
      if (!next || offsets.has(next) || old == null || list.keyOf(old) !== next.key) return;
      offsets.set(next, offsets.get(row)!);
    }
  }

  #isVisible({ start, size, binder }: ListRow<Item>): boolean {
    const { viewport } = this.#list;
    return start < viewport.end && (start + size > viewport.start || !!binder.sticky);
  }
}
