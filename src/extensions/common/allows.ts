import type { ListContext } from '../../contract/list-context.js';

/** Asks one of the app's rules about an item. Without a rule the answer is yes, and from one that throws it is no. */
export function allows<Item, Rest extends unknown[]>(
  list: ListContext<Item>,
  name: string,
  rule: ((item: Item, ...rest: Rest) => unknown) | undefined,
  index: number,
  ...rest: Rest
): boolean {
  const item = list.items.peek(index);
  // Placeholders and missing items take part in nothing.
  if (item == null) return false;
  try {
    return !rule || !!rule(item, ...rest);
  } catch (error) {
    list.report(`${name}()`, error, { item, index });
    return false;
  }
}
