import type { BinderOf } from '../../contract/binder.js';
import { clamp } from '../../contract/clamp.js';
import type { ShownItems } from '../list-items.js';

function emptyBinder(): BinderOf {
  return { create: () => document.createElement('span'), bind: () => undefined };
}

/** Keeps the place of an item that cannot be shown. */
export const failedBinder = emptyBinder();

/** Shows a placeholder when no binder is registered for those. */
export const placeholderBinder = emptyBinder();

/** The binder for an index. Where there is none, it is `failedBinder`, and `onError` is told why. */
export function chooseBinder<Item>(
  { shown, settings }: ShownItems<Item>,
  index: number,
  onError?: (error: unknown) => void,
): BinderOf {
  const { binders, environment, typeField } = settings;
  const item = shown.source.peek(index);
  try {
    if (shown.isPlaceholder(index)) return binders.lookUp('placeholder', item, environment, index) ?? placeholderBinder;
    if (item == null) throw new TypeError(`an item cannot be ${item}.`);
    return binders.resolve(item, (item as Record<string, unknown>)[typeField], environment, index);
  } catch (error) {
    onError?.(error);
    return failedBinder;
  }
}

export function spanOf({ span, sticky }: BinderOf, lanes: number): number {
  return sticky || span === 'all' ? lanes : clamp(Math.floor(span ?? 1) || 1, 1, lanes);
}
