import type { ItemActionDetail } from '../contract/events.js';
import type { ListHost } from '../contract/list-host.js';

/** Only these events bubble, so an outer list's handler never takes an inner list's move for its own. */
const BUBBLING = ['item-click', 'item-long-press', 'item-action'];

/** Dispatches a list event, and tells whether its default action should follow. */
export function emit(host: HTMLElement, type: string, detail: unknown): boolean {
  const bubbles = BUBBLING.includes(type);
  const cancelable = !type.endsWith('-change');
  return host.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles, cancelable }));
}

/** Sends `item-action` and, unless that is prevented, calls the environment's method of the same name. */
export function dispatchAction<Item>(host: ListHost<Item>, detail: ItemActionDetail<Item>): void {
  const { action, item, data } = detail;
  if (!emit(host, 'item-action', detail)) return;
  const environment = host.environment as Record<string, unknown> | null | undefined;
  const method = environment?.[action];
  // An action's name may come from data, and must not reach what every object inherits, such as `constructor`.
  if (typeof method === 'function' && !(action in Object.prototype)) method.call(environment, item, data);
}
