import { sameSequence } from '../../contract/same-sequence.js';
import { copyOf } from '../../extensions/selection/key-set.js';
import { sameFields } from './same.js';

/** What the app last gave for a property. */
export interface Given {
  readonly value: unknown;
  /** The members of a collection that the list copies. They are compared to detect a change that was made in place. */
  readonly members?: readonly unknown[];
  /**
   * The user has changed the property since it was assigned, so a new value is assigned even if it has the same
   * members.
   */
  overridden?: boolean;
}

type Collection = ReadonlySet<unknown> | readonly unknown[];

/** Whether the list keeps a copy of this value, and so cannot see a change in it. */
export function isCopied(name: string, value: unknown): value is Collection {
  return value instanceof Set
    ? name === 'selectedKeys' || name === 'items'
    : name === 'selectedKeys' && Array.isArray(value);
}

/** `members` is what `value` holds, if the list would copy that. */
export function isUnchanged(before: Given, value: unknown, members?: Collection): boolean {
  if (before.overridden && before.value !== value) return false;
  return before.members && members ? sameSequence(members, before.members) : sameFields(before.value, value);
}

/**
 * Reading a million keys through Vue's proxy takes hundreds of ms, so they are read from the `raw` collection behind
 * it. Objects are not, because the list knows them by their proxies.
 */
export function quickToRead(collection: Collection, raw: Collection): Collection {
  if (raw === collection) return collection;
  // Asking for the iterator subscribes to every change.
  collection[Symbol.iterator]();
  for (const member of raw) if (typeof member === 'object') return collection;
  return raw;
}

/** An app that keeps its keys in an array, or in a reactive kind of `Set`, gets that kind back. */
export function sameKind(given: unknown, keys: Iterable<unknown>): Iterable<unknown> {
  if (Array.isArray(given)) return [...keys];
  const Kind = (given instanceof Set ? given.constructor : Set) as SetConstructor;
  return Kind === Set ? copyOf(keys) : new Kind(keys);
}
