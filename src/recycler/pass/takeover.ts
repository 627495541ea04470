import { clamp } from '../../contract/clamp.js';
import type { IndexedItems } from '../../contract/indexed-items.js';
import type { IndexRange } from '../../contract/layout.js';
import { SERVER_ROWS, showsServerRows, type ListHost } from '../../contract/list-host.js';
import type { ListItems } from '../list-items.js';
import type { Scene } from '../policy/scene.js';
import type { RowSet } from '../rows/row-set.js';
import type { Viewport } from '../scroller/viewport.js';
import { matchItems, type MatchedRow } from '../server/match-items.js';
import { measureServerRows, type MeasuredRow } from '../server/server-rows.js';
import { carryUserState, hasUserState } from '../server/user-state.js';
import type { Placer } from './placer.js';
import type { ReadingPosition } from './reading-position.js';
import type { ViewportReader } from './viewport-reader.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly scene: Scene;
  readonly viewport: Pick<Viewport, 'markHidden'>;
  readonly items: Pick<ListItems<Item>, 'hasArrived' | 'shown'>;
  readonly placer: Pick<Placer<Item>, 'render' | 'begin'>;
  readonly reader: Pick<ViewportReader, 'clearChanges'>;
  readonly reading: Pick<ReadingPosition, 'noteEnds'>;
  readonly rows: Pick<RowSet<Item>, 'of'>;
}

/** The step of a pass that puts the list's own rows where the server's are, once the items have arrived. */
export class Takeover<Item> {
  /** Set from `begin` to `finish`, which for a hidden list are in different passes. */
  #serverRows?: readonly MeasuredRow[];

  constructor(private readonly parts: Parts<Item>) {}

  /** How many px the list has to keep for the server's rows. Undefined when there are none. */
  get extent(): number | undefined {
    if (showsServerRows(this.parts.host)) return 0;
    return this.#serverRows?.reduce((end, { start, size }) => Math.max(end, start + size), 0);
  }

  /** Notes where the server's rows are, and ends their flow layout. Returns false if they stay, or there are none. */
  begin(source: IndexedItems<Item>): boolean {
    const { host, items, viewport } = this.parts;
    if (!showsServerRows(host) || !items.hasArrived(source)) return false;
    this.#serverRows = measureServerRows(host, host.orientation === 'horizontal');
    host.removeAttribute(SERVER_ROWS);
    // What was read of the viewport so far says that the list has no length, and that any scroll is past it.
    viewport.markHidden();
    return true;
  }

  /**
   * Renders the same items in the same places. A server row is either adopted by its binder, or removed. Returns whether
   * it placed any rows.
   */
  finish(): boolean {
    const { scene, items, placer, rows } = this.parts;
    const serverRows = this.#serverRows;
    if (!serverRows) return false;
    this.#serverRows = undefined;
    const matched = matchItems(serverRows, items.shown, scene.anchoredAtEnd);
    const used = matched.filter(({ element }) => hasUserState(element));
    if (matched.length) this.#place(matched);
    for (const { element, index } of used) {
      const [row] = placer.render({ first: index, last: index });
      if (row.element !== element) carryUserState(element, row.element);
      row.touched = row.edited = true;
    }
    for (const { element } of serverRows) if (!rows.of(element)) element.remove();
    return matched.length > 0;
  }

  /** All of the rows are rendered, since only the sizes of those above make the scroll position come out the same. */
  #place(matched: readonly MatchedRow[]): void {
    const { scene, placer, reader, reading } = this.parts;
    const { strip, viewport, items } = scene;
    const read = matched.find(({ start, size }) => start + size >= viewport.start) ?? matched.at(-1)!;
    const lineAt = (at: number): IndexRange =>
      strip.lineOf(clamp(read.index - matched.indexOf(read) + at, 0, items.count - 1));
    const cells = placer.render({ first: lineAt(0).first, last: lineAt(matched.length - 1).last });
    // A view that renders a microtask later has no size yet, so it holds the room that its server row had.
    for (const { index, size } of matched) {
      const cell = cells[index - cells[0].index];
      if (cell) cell.size ||= size;
    }
    placer.begin(cells, { index: read.index, position: read.start });
    reader.clearChanges();
    // A list that starts at its end still goes there, if the browser could not start the server's rows there.
    if (!scene.anchoredAtEnd || viewport.start > 0) reading.noteEnds();
  }
}
