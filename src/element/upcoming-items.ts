import type { ListHost } from '../contract/list-host.js';
import { allows } from '../extensions/common/allows.js';
import type { FilterOptions } from '../extensions/filter-items.js';
import type { SelectableItems } from '../extensions/selection/selectable.js';
import { arrayItems } from '../items/array-items.js';
import { KeyedItems } from '../items/keyed-items.js';
import type { Recycler } from '../recycler/recycler.js';
import { chooseBinder } from '../recycler/rows/binder-choice.js';

/** The items as the list is about to show them. The rows may still show others, and do so for as long as a list is hidden. */
export function upcomingItems<Item>(
  host: ListHost<Item> & FilterOptions<Item>,
  { items, frame, errors }: Recycler<Item>,
): SelectableItems<Item> {
  const report = errors.report.bind(errors);
  let source = items.present();
  // While a filter runs in slices, the list presents the previous result, with items that are about to be hidden.
  if (source.ready && host.filter && source.edits) {
    const all = { items: arrayItems(host.items), report };
    source = arrayItems(host.items.filter((_, index) => allows(all, 'filter', host.filter, index)));
  }
  const shown = new KeyedItems(source, items.keyReader(source));
  const { binders, environment, typeField } = host;
  const upcoming = { shown, settings: { binders, environment, typeField } };
  return {
    host,
    content: frame.content,
    items: source,
    keyOf: shown.keyOf,
    binderAt: (index) => chooseBinder(upcoming, index),
    report,
  };
}
