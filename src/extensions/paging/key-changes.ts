import type { ListContext } from '../../contract/list-context.js';
import type { PagerView } from './pager-view.js';

/** A source item that has another key now, and the key that its row still has. */
interface Waiting {
  readonly rowKey: unknown;
  readonly from: unknown;
  readonly to: unknown;
}

/** Tells a list when its pager removes an item or gives it another key. After a transform, rows may have other keys. */
export class KeyChanges<Item> {
  readonly #list: ListContext<Item>;
  /** The changes whose rows are not shown yet, as while an asynchronous transform runs. */
  #waiting: Waiting[] = [];

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  /** `view` holds the rows from before the change. Without `to`, the item was removed. */
  note(view: PagerView<Item>, from: unknown, to: unknown): void {
    const earlier = this.#waiting.find((change) => change.to === from);
    if (earlier) this.#waiting = this.#waiting.filter((change) => change !== earlier);
    const rowKey = earlier?.rowKey ?? this.#rowKey(view, from) ?? (this.#hasSourceKeys(view) ? from : undefined);
    if (rowKey === undefined) return;
    if (to === undefined) this.#list.rekey(rowKey, undefined);
    else this.#waiting.push({ from, ...earlier, rowKey, to });
  }

  /** Call it with the rows that the next pass will show. */
  settle(view: PagerView<Item>): void {
    for (const change of this.#waiting.splice(0)) {
      const { rowKey, from, to } = change;
      const shownKey = this.#rowKey(view, to);
      const newKey = shownKey ?? (rowKey === from ? to : rowKey);
      if (shownKey === undefined && this.#rowKey(view, from) !== undefined) this.#waiting.push(change);
      else if (newKey !== rowKey) this.#list.rekey(rowKey, newKey);
    }
  }

  #rowKey(view: PagerView<Item>, sourceKey: unknown): unknown {
    const item = view.peek(view.indexOfSourceKey(sourceKey) ?? -1);
    return item == null ? undefined : this.#list.keyOf(item);
  }

  /** Whether rows have the keys of their source items, so that the key of one that is not loaded is known too. */
  #hasSourceKeys(view: PagerView<Item>): boolean {
    const { start, end } = view.loadedRange;
    for (let index = start; index < end; index++) {
      const item = view.peek(index);
      if (item != null && view.indexOfSourceKey(this.#list.keyOf(item)) === index) return true;
    }
    return start === end;
  }
}
