// Which lists exchange rows, and where they are on screen.
import { elementAtPoint } from '../../contract/element-at-point.js';
import { clamp } from '../../contract/clamp.js';
import type { ListContext } from '../../contract/list-context.js';
import { isHidden } from '../common/is-hidden.js';
import { withAncestors } from '../common/layout-parent.js';
import { reorderLinkOf } from '../reorder/reorder-link.js';

/** A pointer that has overshot the start or the end of a list by no more px than this is still taken to be in it. */
const REACH = 48;

/** The lists of each group that are in a document. */
const groups = new Map<unknown, Set<ListContext<never>>>();

export function joinGroup<Item>(group: unknown, list: ListContext<Item>, signal: AbortSignal): void {
  const members = (groups.get(group) ?? new Set()) as Set<unknown>;
  groups.set(group, members.add(list) as Set<never>);
  signal.addEventListener('abort', () => members.delete(list) && !members.size && groups.delete(group));
}

/** The lists of a group that are displayed and `reorderable`, in the document and the reading order of `list`. */
export function membersOf<Item>(group: unknown, list: ListContext<Item>): ListContext<Item>[] {
  const members = [...(groups.get(group) ?? [])] as unknown as ListContext<Item>[];
  const takesPart = ({ host }: ListContext<Item>): boolean =>
    host.ownerDocument === list.host.ownerDocument && !isHidden(host) && !!reorderLinkOf(host).options;
  return members.filter(takesPart).sort((first, second) => {
    const [a, b] = [first, second].map(({ host }) => host.getBoundingClientRect());
    const areSideBySide = a.right <= b.left + 1 || b.right <= a.left + 1;
    const areStacked = a.bottom < b.top || b.bottom < a.top || !areSideBySide;
    return areStacked ? a.top - b.top : (a.left - b.left) * (list.viewport.rtl ? -1 : 1);
  });
}

/** The member that a pointer is in. There is none while it is over a list that is not a member. */
export function memberAt<Item>(
  members: readonly ListContext<Item>[],
  { clientX: x, clientY: y }: PointerEvent,
): ListContext<Item> | undefined {
  const hosts = members.map(({ host }): Element => host);
  const hit = hosts[0] && elementAtPoint(hosts[0].ownerDocument, x, y);
  const around = withAncestors(hit);
  const host = around.find((element) => hosts.includes(element));
  if (host) return members[hosts.indexOf(host)];
  // The board may be a list itself.
  const other = around.find((element) => 'binders' in element);
  if (other && !hosts.some((each) => withAncestors(each).includes(other))) return undefined;
  const overshoots = members.map(({ host, viewport }) => {
    const { left, right, top, bottom } = host.getBoundingClientRect();
    const [dx, dy] = [Math.abs(x - clamp(x, left, right)), Math.abs(y - clamp(y, top, bottom))];
    const [along, across] = viewport.horizontal ? [dx, dy] : [dy, dx];
    // A pointer that is within the list's rectangle, and yet not on it, is on something that covers or clips the list.
    return along && !across ? along : Infinity;
  });
  const least = Math.min(...overshoots);
  return least <= REACH ? members[overshoots.indexOf(least)] : undefined;
}

/** Scrolls the board until a list is in view. A list that scrolls with the board is shown by scrolling to a row. */
export function revealList<Item>({ host, viewport }: ListContext<Item>): void {
  if (viewport.scroller === host) host.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
}
