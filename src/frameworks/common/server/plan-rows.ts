import type { BinderOptions, ItemType } from '../../../contract/binder.js';
import { itemKey } from '../../../contract/indexed-items.js';
import { ownKeyRuleOf } from '../../../contract/list-host.js';
import { toArray } from '../../../items/to-array.js';
import type { Attributes, ServerProps } from './server-props.js';
import { ServerRow } from './server-row.js';

export interface RowTemplates<Template> {
  readonly templates: ReadonlyMap<ItemType, Template>;
  optionsOf(type: ItemType): BinderOptions | undefined;
}

/** The first `count` rows, or the last in a list that starts at its end. They stop at an item that has no template. */
export function planRows<Template>(
  props: ServerProps,
  items: readonly unknown[],
  count: number,
  { templates, optionsOf }: RowTemplates<Template>,
): ServerRow<Template>[] {
  const first = props.anchor === 'end' ? Math.max(0, items.length - count) : 0;
  const selectedKeys = new Set(toArray(props.selectedKeys, 'selectedKeys'));
  const rows: ServerRow<Template>[] = [];
  for (const item of items.slice(first, first + count)) {
    const type = item == null ? undefined : matchType(item, props.typeField || 'type', templates);
    if (type === undefined) break;
    const index = first + rows.length;
    const key = keyOf(item, props);
    const selected = selectedKeys.has(key);
    const { sticky, span } = optionsOf(type) ?? {};
    const attributes = toAttributes({
      'data-key': Object(key) !== key && String(key),
      'data-span': !!span && String(span),
      first: index === 0,
      last: index === items.length - 1,
      sticky: !!sticky,
      selected,
    });
    const { environment } = props;
    const contents = { type, template: templates.get(type)!, item, index, key, environment, selected };
    rows.push(new ServerRow(rows.length, attributes, contents));
  }
  return rows;
}

/** Matches as a registry does: by the type field, then by the nearest class, and last by `'*'`. */
function matchType(item: unknown, typeField: string, templates: ReadonlyMap<ItemType, unknown>): ItemType | undefined {
  const named: unknown = Reflect.get(Object(item), typeField);
  const types: ItemType[] = named == null || Object(named) === named ? [] : [String(named)];
  for (let link = item; (link = Object.getPrototypeOf(link));) types.push((link as object).constructor as ItemType);
  return [...types, '*'].find((type) => templates.has(type));
}

function keyOf(item: unknown, { keyOf, keyField, pager }: ServerProps): unknown {
  const ownRule = ownKeyRuleOf({ keyOf, keyField: keyField || 'id' });
  return itemKey(item, ownRule, { keyOf: () => pager?.linkToList().keyOf?.(item) });
}

/** Leaves out the attributes that are `false`, and gives those that are `true` no value. */
function toAttributes(attributes: Record<string, string | boolean>): Attributes {
  const entries = Object.entries(attributes).filter(([, value]) => value !== false);
  return Object.fromEntries(entries.map(([name, value]) => [name, value === true ? '' : String(value)]));
}
