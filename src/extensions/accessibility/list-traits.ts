/** The sticky rows that label groups of options, and are not options themselves. */
export interface GroupLabels {
  has(index: number): boolean;
  countBefore(index: number): number;
  /** The first index from `index` on in `direction` that is no label, or else the last there is. */
  optionFrom(index: number, direction: number): number;
}

/** What extensions tell each other about a list, so that its roles can be chosen. Each field has one writer. */
export interface ListTraits {
  /** `keyboardNavigation` is in use. */
  takesKeys?: boolean;
  /** More items may be loaded, and nobody knows how many. */
  isTotalUnknown?: boolean;
  labels?: GroupLabels;
  /** The role that the list gave itself, for want of one from its author. */
  ownRole?: string;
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

/** Whether a role is one whose rows take the focus. */
export const isWidget = (role: string | null): boolean => role === 'listbox' || role === 'grid';
