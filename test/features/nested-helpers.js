import { painted, renderedRows } from '../support/list.js';

/** The list in the rendered row with `key`. */
export const innerOf = (list, key) => renderedRows(list).find((row) => row.key === key).element.firstChild;

/** Goes far away and back. In between, the idle views are taken off the page, as they are when a list rests. */
export async function leaveAndReturn(list, whileAway) {
  await list.scrollToIndex(100);
  await painted();
  list.use({ setUp: (context) => context.orderRows() })();
  await painted();
  await whileAway?.();
  await list.scrollToIndex(0);
}
