export type Filter = (item: unknown) => unknown;

/** A filter that throws hides the item, as in the list. The list reports the error, so it is ignored here. */
export function passes(filter: Filter, item: unknown): boolean {
  try {
    return !!filter(item);
  } catch {
    return false;
  }
}
