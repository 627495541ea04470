import { announce } from '../accessibility/announce.js';
import { spokenText } from '../accessibility/spoken-text.js';
import { fillIn } from '../common/interaction-messages.js';
import type { Messages } from '../common/messages.js';
import { reorderLinkOf } from '../reorder/reorder-link.js';

const english = {
  movedToList: '{list}, position {position} of {count}.',
  transferred: 'Dropped {item} in {list} at position {position} of {count}.',
};

/** Announces an item's place in `host`, in that list's own wording. */
export function announcePlace(
  host: HTMLElement,
  name: keyof typeof english,
  { item, index, count }: { item: string; index: number; count: number },
): void {
  const messages = reorderLinkOf(host).options?.messages as Partial<Messages> | undefined;
  announce(host, fillIn(messages?.[name] ?? english[name], { item, list: nameOf(host), position: index + 1, count }));
}

function nameOf(host: HTMLElement): string {
  const root = host.getRootNode() as Document;
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = ids.flatMap((id) => root.getElementById(id) ?? []);
  return labels.map((label) => spokenText(label)).join(' ') || (host.getAttribute('aria-label') ?? '');
}
