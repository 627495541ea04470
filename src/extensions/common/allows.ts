import type { ListContext } from '../../contract/list-context.js';

/**
 * Calls one of the app's rules, such as `canSelect`, for an item. Returns true if there is no rule, and false if it
 * throws.
 */
export function allows<Item, Rest extends unknown[]>(
  list: Pick<ListContext<Item>, 'items' | 'report'>,
  name: string,
  rule: ((item: Item, ...rest: Rest) => unknown) | undefined,
  index: number,
  ...rest: Rest
): boolean {
  const item = list.items.peek(index);
  // A placeholder or a missing item can never be selected, moved or swiped.
  if (item == null) return false;
  try {
    return !rule || !!rule(item, ...rest);
  } catch (error) {
    list.report(`${name}()`, error, { item, index });
    return false;
  }
}
