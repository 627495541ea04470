import type { IndexedItems } from '../../contract/indexed-items.js';
import type { Frame } from '../frame.js';
import type { ListItems } from '../list-items.js';
import { followRows, type ItemChange } from '../policy/follow-items.js';
import type { Scene } from '../policy/scene.js';
import type { ItemMemory } from '../rows/item-memory.js';
import type { RenderedRow } from '../rows/rendered-row.js';
import type { RowSet } from '../rows/row-set.js';
import type { ScrollRequests } from '../scroller/scroll-requests.js';
import type { ReadingPosition } from './reading-position.js';
import type { Shape } from './shape.js';

interface Parts<Item> {
  readonly frame: Pick<Frame, 'empty'>;
  readonly scene: Scene<RenderedRow<Item>>;
  readonly items: Pick<ListItems<Item>, 'show' | 'shown'>;
  readonly shape: Pick<Shape<Item>, 'countItems' | 'followItems'>;
  readonly reading: Pick<ReadingPosition, 'settle'>;
  readonly rows: Pick<RowSet<Item>, 'all' | 'at' | 'isRetained' | 'renumber'>;
  readonly memory: Pick<ItemMemory<Item>, 'prune'>;
  readonly requests: Pick<ScrollRequests<Item>, 'noteNewItems'>;
}

/** The step of a pass that takes new items, and carries the rows and their known sizes over to them. */
export type ItemFollower<Item> = (source: IndexedItems<Item>) => ItemChange;

export function itemFollower<Item>({
  frame,
  scene,
  items,
  shape,
  reading,
  rows,
  memory,
  requests,
}: Parts<Item>): ItemFollower<Item> {
  return (source) => {
    const old = items.shown;
    const growth = source.length - old.count;
    items.show(source);
    shape.countItems();
    requests.noteNewItems();
    reading.settle();
    frame.empty.toggleAttribute('hidden', source.length > 0 || !!source.pending);
    if (!scene.strip.cells.length) {
      memory.prune(growth);
      return { growth };
    }

    const change = followRows(scene, {
      items: items.shown,
      growth,
      rows: rows.all,
      isPrecious: (row) => row.touched || rows.isRetained(row),
      // A rendered row remembers its key even when the array was changed in place.
      oldKeyAt: (index) => rows.at(index)?.key ?? old.keyAt(index),
    });
    shape.followItems(change);
    rows.renumber(change.newIndices);
    memory.prune(growth);
    return change;
  };
}
