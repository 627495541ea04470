import type { ErrorReporter } from './error-reporter.js';
import type { ListHost } from '../contract/list-host.js';

/** The list's current rule for keys. An item for which it gives none, or throws, is its own key. */
export function keyReader<Item>(
  { keyOf, keyField }: ListHost<Item>,
  errors: ErrorReporter<Item>,
): (item: Item) => unknown {
  return (item) => {
    try {
      return (keyOf ? keyOf(item) : (item as Record<string, unknown> | undefined)?.[keyField]) ?? item;
    } catch (error) {
      errors.report('keyOf()', error);
      return item;
    }
  };
}
