import { announceSoon } from '../accessibility/announce.js';
import { message, type MessageOptions } from '../common/interaction-messages.js';
import type { SelectionHolder } from './change-selection.js';

/** For each list, the latest news of its selection. Earlier news is not spoken. */
const latest = new WeakMap<Element, string>();

/** A screen reader knows only of the rendered rows, and says little when many of them change. */
export function announceCount(host: HTMLElement, options: SelectionHolder & MessageOptions, partial = false): void {
  const count = options.selectedKeys?.size ?? 0;
  const text = message(options, partial ? 'selectedPartly' : count ? 'selectedAll' : 'selectionCleared', { count });
  latest.set(host, text);
  const isCurrent = (): boolean => latest.get(host) === text && (options.selectedKeys?.size ?? 0) === count;
  announceSoon(host, () => isCurrent() && latest.delete(host) && text);
}
