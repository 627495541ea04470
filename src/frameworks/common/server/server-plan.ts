import { expectInteger } from '../../../contract/expect.js';
import { SERVER_ROWS } from '../../../contract/list-host.js';
import { isOn } from '../../../element/settings.js';
import { toArray } from '../../../items/to-array.js';
import { passes } from '../passes.js';
import { planRows, type RowTemplates } from './plan-rows.js';
import type { Attributes, ServerProps } from './server-props.js';
import type { ServerRow } from './server-row.js';
import { serverStyles } from './server-styles.js';

/** What a list is in the server's HTML. The browser makes the same plan from the same props, and hydrates that. */
export interface ServerPlan<Template> {
  /** The attributes of the `<binder-list>`. */
  readonly attributes: Attributes;
  /** The text of a `<style>` that stands in for the element's own styles. Only a list with `serverRows` has one. */
  readonly styles?: string;
  readonly rows: readonly ServerRow<Template>[];
  /** The slot that takes the place of the rows, if there are none. */
  readonly notice?: 'empty' | 'loading';
}

/** The properties that the element shows as attributes, which the page's CSS may depend on. */
const REFLECTED = ['orientation', 'anchor', 'layout', 'scroller', 'selection'] as const;

/** The names of the extensions that load items, as `pager` and `hasMore` do. */
const LOADERS: readonly unknown[] = ['pager', 'load more'];

export function planServerHtml<Template>(props: ServerProps, templates: RowTemplates<Template>): ServerPlan<Template> {
  const { serverRows, pager, filter } = props;
  const count = typeof serverRows === 'string' && /^\d+$/.test(serverRows) ? Number(serverRows) : (serverRows ?? 0);
  expectInteger('serverRows', count, 0);
  // A generator gives its items only once, and the list is yet to ask for them.
  const isOneShot = 'next' in Object(props.items);
  const given = isOneShot ? [] : toArray(props.items, 'items');
  const items = filter && !pager ? given.filter((item) => passes(filter, item)) : given;
  const rows = count ? planRows(props, items, count as number, templates) : [];

  const hasLoader = props.extensions?.some((extension) => LOADERS.includes(extension?.name));
  const isLoading = pager || hasLoader || (isOn(props.hasMore) && props.loadMore !== 'button');
  const hasItems = pager ? rows.length > 0 : items.length > 0 || isOneShot;
  const notice = hasItems ? undefined : isLoading ? 'loading' : 'empty';
  if (!count) return { attributes: {}, rows, notice };

  const { id, styles } = serverStyles(props, rows);
  const attributes: Record<string, string> = rows.length ? { [SERVER_ROWS]: id } : {};
  for (const name of REFLECTED) if (props[name]) attributes[name] = props[name];
  return { attributes, styles, rows, notice };
}

/** The attributes of a slot's content: with a `plan` as in the server's HTML, and without one as in a live list. */
export function slotAttributes(slot: string, plan?: ServerPlan<unknown>): { slot: string; hidden?: true } {
  // The element may be defined some time before it has its props, and `empty` is the one notice that it shows then.
  if (slot === plan?.notice) return { slot: 'empty' };
  return { slot, hidden: !plan || slot === 'header' || slot === 'footer' ? undefined : true };
}
