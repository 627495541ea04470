import { clamp } from '../../contract/clamp.js';
import type { ListContext } from '../../contract/list-context.js';
import { arrowOf, indexForKey } from '../keyboard/index-for-key.js';
import { indexAfterClick } from '../reorder/index-after-click.js';
import { announcePlace } from './announce-place.js';
import type { Gap } from './gap.js';
import { revealList } from './group.js';
import type { Transfer } from './transfer.js';

/** Takes a row that no pointer holds to other lists: by the arrows across the list, or by a click. */
export class StepwiseTransfer<Item> {
  constructor(
    private readonly transfer: Transfer<Item>,
    readonly pickedUpBy: 'key' | 'click',
  ) {
    const { move, source } = transfer;
    // A finger that has tapped a handle held the row for a moment.
    this.#goHome();
    this.#requestFrame();
    if (pickedUpBy !== 'click') return;
    // The window hears of a click before the document does, where one outside the row's own list would end the move.
    const view = source.host.ownerDocument.defaultView!;
    const options = { signal: move.signal, capture: true };
    view.addEventListener('pointerdown', (down) => this.#otherListOf(down)?.claimPress(down), options);
    view.addEventListener('mousedown', (event) => this.#otherListOf(event) && event.preventDefault(), options);
    view.addEventListener('click', (event) => this.#onClick(event), options);
  }

  /** Returns whether the key was used. Those that move the row within its own list are not. */
  step(event: KeyboardEvent): boolean {
    const { source, gap, move } = this.transfer;
    const list = gap?.list ?? source;
    const { across } = arrowOf(list.viewport, event.key);
    const { lane = 0, span = 1 } = (gap ? list.rowAt(gap.index) : move.target) ?? {};
    // In several lanes, the arrows leave the list from its outermost.
    if (across && (across > 0 ? lane + span >= list.lanes : lane === 0)) this.#stepToList(list, across);
    else return !!gap && this.#stepWithin(gap, event);
    return true;
  }

  /** Goes to the next list that accepts the row, at the same height on screen as far as that is possible. */
  #stepToList(from: ListContext<Item>, direction: number): void {
    const { transfer } = this;
    const { members, source, move } = transfer;
    const line = (transfer.gap?.index ?? move.target.index) - Math.max(0, from.range.first);
    for (let at = members.indexOf(from) + direction; members[at]; at += direction) {
      const list = members[at];
      const wanted = Math.max(0, list.range.first) + Math.max(0, line);
      if (list === source) return this.#returnHome(Math.min(wanted, list.items.length - 1));
      const gap = transfer.gapIn(list);
      const index = gap?.nearestAllowed(wanted);
      if (index !== undefined) return this.#goTo(gap!, index);
    }
  }

  #stepWithin(gap: Gap<Item>, event: KeyboardEvent): boolean {
    const { list, index } = gap;
    const { length } = list.items;
    const { along, across } = arrowOf(list.viewport, event.key);
    const edge = { Home: 0, End: length }[event.key];
    const byKey = (): number | undefined =>
      length ? indexForKey(list, list.render(Math.min(index, length - 1)), event) : undefined;
    const wanted = along || across ? clamp(index + along * list.lanes + across, 0, length) : (edge ?? byKey());
    if (wanted === undefined) return false;
    // A place that `canDrop` refuses is skipped.
    const [first, last] = wanted > index ? [index + 1, length] : [0, index - 1];
    this.#goTo(gap, (wanted === index ? undefined : gap.nearestAllowed(wanted, first, last)) ?? index);
    return true;
  }

  #goTo(gap: Gap<Item>, index: number): void {
    const { transfer } = this;
    transfer.goAway(gap, index);
    gap.reveal();
    this.#placeRow(gap);
    announcePlace(gap.list.host, 'movedToList', { item: transfer.move.text, index, count: gap.list.items.length + 1 });
  }

  #returnHome(index: number): void {
    const { source, move } = this.transfer;
    const { host, items } = source;
    this.#goHome();
    move.setTarget(index);
    revealList(source);
    void source.scrollToIndex(move.target.index, { align: 'nearest' });
    announcePlace(host, 'movedToList', { item: move.text, index: move.target.index, count: items.length });
  }

  #goHome(): void {
    const { transfer } = this;
    transfer.goHome();
    transfer.floating.land();
    // After the pass, the row slides to its target in its own list.
    transfer.source.requestPass();
  }

  #onClick(event: MouseEvent): void {
    const { transfer } = this;
    const list = this.#otherListOf(event);
    if (!list) {
      const isInSource = event.composedPath().indexOf(transfer.source.host) > 0;
      if (isInSource && transfer.isAway) this.#goHome();
      return;
    }
    event.stopPropagation();
    event.preventDefault();
    const [target] = event.composedPath();
    const index = list.rowOf(target)?.index ?? indexAfterClick(list, event);
    const gap = transfer.gapIn(list);
    // A click on the scrollbar leaves the row picked up, and so does one on a place that `canDrop` refuses.
    if (target === list.host || !gap?.allows(index)) return;
    transfer.goAway(gap, index);
    transfer.move.drop();
  }

  #otherListOf(event: Event): ListContext<Item> | undefined {
    const { members, source } = this.transfer;
    const [list] = event.composedPath().flatMap((target) => members.find(({ host }) => host === target) ?? []);
    return list === source ? undefined : list;
  }

  /** Nothing tells of a list that scrolls or goes away, so the gap is looked at in each frame. */
  #requestFrame(): void {
    const { transfer } = this;
    transfer.source.host.ownerDocument.defaultView!.requestAnimationFrame(() => {
      const { gap, move } = transfer;
      if (move.ended) return;
      this.#requestFrame();
      if (!gap) return;
      if (!transfer.members.includes(gap.list)) return this.#returnHome(move.row.index);
      transfer.goAway(gap, gap.index);
      this.#placeRow(gap);
    });
  }

  #placeRow(gap: Gap<Item>): void {
    const { floating, move } = this.transfer;
    floating.moveTo(gap.cornerFor(move.row.element.getBoundingClientRect()));
  }
}
