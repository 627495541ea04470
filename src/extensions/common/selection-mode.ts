import type { ListContext } from '../../contract/list-context.js';

/** The attribute of `content` that tells other extensions the selection mode. */
export const SELECTION_MODE = 'data-selection';

/** `single` or `multiple`, or null when the list's items cannot be selected. */
export function selectionModeOf<Item>({ content }: ListContext<Item>): string | null {
  return content.getAttribute(SELECTION_MODE);
}
