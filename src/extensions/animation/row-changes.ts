import type { IndexedItems } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { IN_PLACE, scaleOf, type Offset } from '../gestures/axes.js';
import type { ChangeKind } from './default-animator.js';

export interface FoundChange<Item> {
  readonly kind: ChangeKind;
  readonly row: ListRow<Item>;
  readonly from: Offset;
}

/** A row as it was seen before the items changed, any animation included. */
interface Sighting<Item> {
  readonly row: ListRow<Item>;
  readonly index: number;
  readonly item: Item;
  readonly rect: DOMRect;
  readonly visible: boolean;
}

/** Compares the screen before a change of items with the screen after it. It never looks at the whole list. */
export class RowChanges<Item> {
  readonly #list: ListContext<Item>;
  readonly #oldItems: IndexedItems<Item>;
  readonly #sightings = new Map<unknown, Sighting<Item>>();
  readonly #placeholders = new Set<number>();
  readonly #rebound = new Set<ListRow<Item>>();

  constructor(list: ListContext<Item>) {
    this.#list = list;
    this.#oldItems = list.items;
    for (const row of list.rows) {
      const { index, item, key, element } = row;
      const visible = this.#shows(row);
      if (row.placeholder) this.#placeholders.add(index);
      else this.#sightings.set(key, { row, index, item, visible, rect: element.getBoundingClientRect() });
    }
  }

  wasVisible(row: ListRow<Item>): boolean {
    const sighting = this.#sightings.get(row.key);
    return sighting?.row === row && sighting.visible;
  }

  noteBound(row: ListRow<Item>): void {
    this.#rebound.add(row);
  }

  /** Where a row was, relative to where it is now, in its own px. */
  offsetOf({ key, element }: ListRow<Item>): Offset {
    const before = this.#sightings.get(key)!.rect;
    const now = element.getBoundingClientRect();
    const scale = scaleOf(element);
    const x = this.#list.viewport.rtl ? before.right - now.right : before.left - now.left;
    return { x: x / scale, y: (before.top - now.top) / scale };
  }

  /** The additions, moves and changes that can be seen. */
  find(): FoundChange<Item>[] {
    const rows = this.#list.rows.filter(
      (row) => (!row.placeholder && !this.#placeholders.has(row.index)) || this.#sightings.has(row.key),
    );
    const offsets = new Map<ListRow<Item>, Offset>();
    for (const row of rows) if (this.#sightings.has(row.key)) offsets.set(row, this.offsetOf(row));
    for (const row of [...offsets.keys()]) for (const step of [-1, 1]) this.#drawAlong(row, step, offsets);

    return rows.flatMap((row): FoundChange<Item>[] => {
      const sighting = this.#sightings.get(row.key);
      const from = offsets.get(row);
      if (!sighting?.visible && !this.#shows(row)) return [];
      if (!from) return [{ kind: 'add', row, from: IN_PLACE }];
      const changes: FoundChange<Item>[] = Math.hypot(from.x, from.y) < 0.5 ? [] : [{ kind: 'move', row, from }];
      const changed = sighting && this.#rebound.has(row) && (sighting.item !== row.item || sighting.row !== row);
      return changed ? [...changes, { kind: 'change', row, from: IN_PLACE }] : changes;
    });
  }

  /** Rows that were next to `row` all along, only not rendered, slide in with it rather than fade in. */
  #drawAlong(row: ListRow<Item>, step: number, offsets: Map<ListRow<Item>, Offset>): void {
    const list = this.#list;
    if (list.lanes > 1) return;
    const oldIndex = this.#sightings.get(row.key)!.index;
    for (let distance = step; ; distance += step) {
      const next = list.rowAt(row.index + distance);
      const old = this.#oldItems.peek(oldIndex + distance);
      if (!next || offsets.has(next) || old == null || list.keyOf(old) !== next.key) return;
      offsets.set(next, offsets.get(row)!);
    }
  }

  #shows({ start, size, binder }: ListRow<Item>): boolean {
    const { viewport } = this.#list;
    return start < viewport.end && (start + size > viewport.start || !!binder.sticky);
  }
}
