import type { ListContext, ListRow } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { CONTROLS, keyTargetRow, ownRow } from '../common/own-row.js';
import { arrowOf } from '../keyboard/index-for-key.js';
import type { TreeRows } from './tree-rows.js';

export interface TreeCommands<Item> {
  /** Opens a node. If its children failed to load, they are asked for again. */
  open(row: ListRow<Item>): void;
  close(row: ListRow<Item>): void;
  openSiblings(row: ListRow<Item>): void;
}

/** Adds the keys of the APG's tree pattern, and clicks on `[data-expander]` and on Retry. */
export function listenToTree<Item>(list: ListContext<Item>, rows: TreeRows<Item>, commands: TreeCommands<Item>): void {
  const focusRow = (index: number, direction: number): void => traitsOf(list.host).focusRow?.(index, direction);

  function onArrow(event: KeyboardEvent): void {
    const row = keyTargetRow(list, event);
    const direction = arrowOf(list.viewport, event.key).across;
    if (!row || !direction) return;
    event.preventDefault();
    const { index } = row;
    const { isOpen, loadState } = rows.stateOf(row);
    const { outline } = rows;
    if (direction < 0) {
      if (isOpen) commands.close(row);
      else if (outline.familyAt(index)?.depth) focusRow(outline.parentOf(index), -1);
    } else if (isOpen === false || loadState === 'error') commands.open(row);
    else if (outline.parentOf(index + 1) === index) focusRow(index + 1, 1);
  }

  function onAsterisk(event: KeyboardEvent): void {
    const row = event.key === '*' && keyTargetRow(list, event);
    if (!row) return;
    event.preventDefault();
    commands.openSiblings(row);
  }

  function onClick(event: MouseEvent): void {
    const hit = event.defaultPrevented ? undefined : ownRow(list, event);
    // A control inside an expander has a use of its own for the click.
    const control = hit?.path.find((element) => element.matches(`[data-expander], ${CONTROLS}`));
    if (!hit || !control) return;
    const { row } = hit;
    const { isOpen } = rows.stateOf(row);
    const isRetry = control.matches('binder-item > [data-load-state] > button');
    if (isOpen === undefined || !(isRetry || control.hasAttribute('data-expander'))) return;
    event.stopPropagation();
    event.preventDefault();
    row.element.focus({ preventScroll: true });
    if (isOpen && !isRetry) commands.close(row);
    else commands.open(row);
  }

  const { content, track, signal } = list;
  content.addEventListener('keydown', onArrow, { signal });
  // Type-ahead would otherwise take the asterisk for a letter.
  track.addEventListener('keydown', onAsterisk, { signal, capture: true });
  content.addEventListener('click', onClick, { signal });
}
