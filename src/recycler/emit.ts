import type { ItemActionDetail } from '../contract/events.js';
import type { ListHost } from '../contract/list-host.js';

/** Only these events bubble, so an outer list's handler never takes an inner list's move for its own. */
const BUBBLING = ['item-click', 'item-long-press', 'item-action'];

/** These have no default action, and neither has any `-change` event. */
const NOTICES = ['gesture-start', 'gesture-end', 'animations-end', 'load-more'];

/** Dispatches a list event, and tells whether its default action should follow. */
export function emit(host: HTMLElement, type: string, detail: unknown): boolean {
  const bubbles = BUBBLING.includes(type);
  const cancelable = !type.endsWith('-change') && !NOTICES.includes(type);
  return host.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles, cancelable }));
}

/** Sends `item-action` and, unless that is prevented, calls the environment's method of the same name. */
export function dispatchAction<Item>(host: ListHost<Item>, detail: ItemActionDetail<Item>): void {
  const { action, item, data } = detail;
  if (emit(host, 'item-action', detail)) methodOf(host, action)?.(item, data);
}

/** The environment's method of this name, bound to it. */
export function methodOf<Item>(host: ListHost<Item>, name: string): ((item: Item, data?: unknown) => void) | undefined {
  const environment = host.environment as Record<string, unknown> | null | undefined;
  const method = environment?.[name];
  // An action's name may come from data, and must not reach what every object inherits, such as `constructor`.
  return typeof method === 'function' && !(name in Object.prototype) ? method.bind(environment) : undefined;
}
