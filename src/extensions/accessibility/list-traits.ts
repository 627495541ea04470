import type { ListRow } from '../../contract/list-context.js';

/** The sticky rows that label groups of options, and are not options themselves. */
export interface GroupLabels {
  has(index: number): boolean;
  countBefore(index: number): number;
  /** The first index from `index` on in `direction` that is no label, or else the last there is. */
  optionFrom(index: number, direction: number): number;
  /** Has the label of an option's group spoken with the option, if the user has just entered the group. */
  describe(row: ListRow): void;
}

/** What extensions tell each other about a list. Each field has one writer at a time. */
export interface ListTraits {
  /** `keyboardNavigation` is in use. */
  takesKeys?: boolean;
  /** With `keyboardNavigation`: focuses and shows a row, or the next in `direction` that can take the focus. */
  focusRow?: (index: number, direction?: number) => void;
  /** More items may be loaded, and nobody knows how many. */
  isTotalUnknown?: boolean;
  labels?: GroupLabels;
  /** The role that an extension needs the list to have. The author's comes first. */
  neededRole?: string;
  /** The role that the list gave itself, for want of one from its author. */
  ownRole?: string;
  /** The focus stays in a field outside the list, so the rows must not take it. */
  isControlledByField?: boolean;
  /** The options of `filterItems`, while that is in use. */
  filterOptions?: { readonly filter?: (item: never) => unknown };
  /** Another extension applies that filter, as a tree does to keep the ancestors of a match. */
  filtersItself?: boolean;
  /** How many rows of a table are in its `header` and `footer` slots. */
  slottedRows?: { readonly head: number; readonly tail: number };
  /** Some `<binder-item>` is a `rowgroup`. Those cannot be nested, so `content` must not be one too. */
  hasRowGroups?: boolean;
  /** The size in px of the `header` slot, while that is pinned. */
  pinnedHeaderSize?: number;
}

const traits = new WeakMap<Element, ListTraits>();

export function traitsOf(host: Element): ListTraits {
  if (!traits.has(host)) traits.set(host, {});
  return traits.get(host)!;
}

export function authorRoleOf(host: Element): string | null {
  const role = host.getAttribute('role');
  return role === traitsOf(host).ownRole ? null : role;
}

/** The role that the author or an extension has asked for, as opposed to one that follows from the list's features. */
export function askedRoleOf(host: Element): string | null {
  return authorRoleOf(host) ?? traitsOf(host).neededRole ?? null;
}

/** Whether a role is one whose rows take the focus. */
export const isWidget = (role: string | null): boolean => role === 'listbox' || role === 'grid' || role === 'tree';

/** The role of a cell in a list with `role`, or false if its rows have no cells. */
export const cellRoleOf = (role: string | null): string | false =>
  role === 'grid' ? 'gridcell' : role === 'table' && 'cell';
