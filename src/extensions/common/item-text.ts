import type { ListContext } from '../../contract/list-context.js';

/** The options of `feedArticles()`. Other extensions have the same one. */
export interface TextOptions<Item> {
  /**
   * Returns an item's text, for type-ahead and screen readers. By default that is its `label`, `name`, `title` or
   * `text` field, or else the text of its row.
   */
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
