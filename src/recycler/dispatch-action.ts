import { emit, type ItemActionDetail } from './events.js';
import type { ListHost } from './list-host.js';

/** Sends `item-action` and, unless that is prevented, calls the environment's method of the same name. */
export function dispatchAction<Item>(host: ListHost<Item>, detail: ItemActionDetail<Item>): void {
  const { action, item, data } = detail;
  if (!emit(host, 'item-action', detail)) return;
  const environment = host.environment as Record<string, unknown> | null | undefined;
  const method = environment?.[action];
  // An action's name may come from data, and must not reach what every object inherits, such as `constructor`.
  if (typeof method === 'function' && !(action in Object.prototype)) method.call(environment, item, data);
}
