/** The default identity of an item: its `id` field, if it has one. */
export function idOf(item: unknown): unknown {
  return (item as { id?: unknown } | null | undefined)?.id;
}
