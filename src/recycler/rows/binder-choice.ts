import type { BinderOf } from '../../contract/binder.js';
import { clamp } from '../../contract/clamp.js';
import type { ListHost } from '../../contract/list-host.js';
import type { KeyedItems } from '../../items/keyed-items.js';

function emptyBinder(): BinderOf {
  return { create: () => document.createElement('span'), bind: () => undefined };
}

/** Keeps the place of an item that cannot be shown. */
export const failedBinder = emptyBinder();

/** Shows a placeholder when no binder is registered for those. */
export const placeholderBinder = emptyBinder();

type Settings<Item> = Pick<ListHost<Item>, 'binders' | 'environment' | 'typeField'>;

interface Parts<Item> {
  readonly host: Settings<Item>;
  readonly items: { readonly shown: KeyedItems<Item> };
}

/** The binder for an index. Where there is none, it is `failedBinder`, and `onError` is told why. */
export function chooseBinder<Item>(
  { host, items: { shown } }: Parts<Item>,
  index: number,
  onError?: (error: unknown) => void,
): BinderOf {
  const { binders, environment } = host;
  const item = shown.source.peek(index);
  try {
    if (shown.isPlaceholder(index)) return binders.lookUp('placeholder', item, environment, index) ?? placeholderBinder;
    if (item == null) throw new TypeError(`an item cannot be ${item}.`);
    return binders.resolve(item, (item as Record<string, unknown>)[host.typeField], environment, index);
  } catch (error) {
    onError?.(error);
    return failedBinder;
  }
}

/**
 * `chooseBinder` for walks over many items. Reading the list's settings costs as much as choosing, so they are read
 * once for each set of shown items. Changing one of them makes the list take its items again.
 */
export function binderReader<Item>({ host, items }: Parts<Item>): (index: number) => BinderOf {
  let shown: KeyedItems<Item> | undefined;
  let parts: Parts<Item>;
  return (index) => {
    if (shown !== items.shown) {
      const { binders, environment, typeField } = host;
      shown = items.shown;
      parts = { host: { binders, environment, typeField }, items };
    }
    return chooseBinder(parts, index);
  };
}

export function spanOf({ span, sticky }: BinderOf, lanes: number): number {
  return sticky || span === 'all' ? lanes : clamp(Math.floor(span ?? 1) || 1, 1, lanes);
}
