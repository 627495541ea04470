import { css } from '@lit/reactive-element';
import { expect } from '../../contract/expect.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { displace } from '../gestures/displace.js';
import type { Move } from '../reorder/move.js';
import { reorderLinkOf } from '../reorder/reorder-link.js';
import type { WayOut } from '../reorder/way-out.js';
import { floatingStyles } from './floating-row.js';
import { rowsAfterGaps } from './gap.js';
import { joinGroup } from './group.js';
import { PointerTransfer } from './pointer-transfer.js';
import { StepwiseTransfer } from './stepwise-transfer.js';
import { Transfer } from './transfer.js';

/** The options of `transferItems()`. */
export interface TransferOptions {
  /** Lists that have the same value here can exchange rows. */
  readonly group: string | symbol | object;
}

const styles = css`
  ${floatingStyles}
  /* The message of an empty list would show from behind the row that is coming. */
  :host([receiving]) #empty {
    visibility: hidden;
  }
`;

/**
 * Lets the user move rows between the `reorderable` lists of a group: by dragging, by clicking a handle, and with the
 * keyboard. Add one to each list. A drop in another list sends `item-transfer`.
 */
export function transferItems<Item>(options: TransferOptions): Extension<Item> {
  const group = options?.group;
  expect(group != null, 'the group of transferItems()', 'a name or an object', group);
  let list: ListContext<Item>;
  let moving: Move<Item> | undefined;

  function wayOutFor(move: Move<Item>): WayOut {
    const transfer = new Transfer(list, (moving = move), group);
    let byPointer: PointerTransfer<Item> | undefined;
    let stepwise: StepwiseTransfer<Item> | undefined;
    return {
      get isAway(): boolean {
        return transfer.isAway;
      },
      followPointer: (pointer, down) => (byPointer ??= new PointerTransfer(transfer, down)).follow(pointer),
      autoScroll: (seconds, pointer) => byPointer?.autoScroll(seconds, pointer),
      holdUp: (by) => (stepwise = new StepwiseTransfer(transfer, by)),
      step: (event) => !!stepwise?.step(event),
      drop: () => transfer.drop(stepwise?.pickedUpBy === 'click'),
    };
  }

  return {
    name: 'transfer',
    styles,
    setUp(context): void {
      list = context;
      reorderLinkOf<Item>(list.host).wayOutFor = wayOutFor;
    },
    connected(signal): void {
      joinGroup(group, list, signal);
      signal.addEventListener('abort', () => moving?.cancel());
    },
    retains: (row) => rowsAfterGaps.has(row),
    rowDetached: ({ element }) => displace(element),
    tearDown: () => (reorderLinkOf(list.host).wayOutFor = undefined),
  };
}
