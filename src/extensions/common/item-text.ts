import type { ListContext } from '../../contract/list-context.js';

export interface TextOptions<Item> {
  /** What an item is called, for type-ahead and announcements. */
  readonly textOf?: (item: Item) => string;
}

/** The text of the item at `index`: from `textOf`, from a field such as `label`, or else from its rendered row. */
export function textAt<Item>(list: ListContext<Item>, { textOf }: TextOptions<Item>, index: number): string {
  const item = list.items.peek(index);
  if (item == null) return '';
  try {
    const fields = item as Record<string, unknown>;
    const usual = typeof item === 'object' ? (fields.label ?? fields.name ?? fields.title ?? fields.text) : item;
    return String((textOf ? textOf(item) : usual) ?? list.rowAt(index)?.element.textContent ?? '').trim();
  } catch (error) {
    list.report('textOf()', error, { item, index });
    return '';
  }
}
