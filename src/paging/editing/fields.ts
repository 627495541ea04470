import type { Edit } from './edit.js';

type Fields = Record<string, unknown>;

/** Transforms and rows keep their results while an item is the same object, so each patch is made once. */
const patches = new WeakMap<Edit, { readonly base: unknown; readonly result: unknown }>();

/** The fields in which two versions of an item differ. Undefined if those do not tell the whole difference. */
export function changedFields(before: unknown, after: unknown): string[] | undefined {
  if (Object(before) !== before || Object(after) !== after) return undefined;
  const [a, b] = [before, after] as Fields[];
  const fields = Object.keys({ ...a, ...b }).filter((field) => !isSameData(a[field], b[field]));
  return fields.length || isPlain(after) ? fields : undefined;
}

/** What an update makes of `base`. One that names its `fields` leaves the others alone, as they may be newer. */
export function patched<Item>(base: Item | undefined, edit: Edit<Item>): Item | undefined {
  const { item, fields } = edit;
  if (!fields || !isPlain(base) || !isPlain(item)) return item;
  const known = patches.get(edit);
  if (known?.base === base) return known.result as Item;
  const merged: Fields = { ...base };
  for (const field of fields) {
    if (field in item) merged[field] = item[field];
    else Reflect.deleteProperty(merged, field);
  }
  const result = isSameData(merged, item) ? item : (merged as Item);
  patches.set(edit, { base, result });
  return result;
}

/** Compares by content, since what comes from a server or a store is a copy. `seen` ends the walk in a cycle. */
export function isSameData(a: unknown, b: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (seen.get(a) === b) return true;
  seen.set(a, b);
  if (a instanceof Date) return +a === +b;
  if (a instanceof Set || a instanceof Map) return Symbol.iterator in b && isSameData([...a], [...(b as [])], seen);
  const fields = Object.keys({ ...a, ...b });
  // An object such as a Blob has no fields to tell it by.
  if (!fields.length) return [a, b].every(isPlain) || [a, b].every(Array.isArray);
  return fields.every((field) => isSameData((a as Fields)[field], (b as Fields)[field], seen));
}

function isPlain(value: unknown): value is Fields {
  // Each frame has an `Object.prototype` of its own.
  return Object(value) === value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}
