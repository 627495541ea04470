import { describe } from '../contract/expect.js';
import { idOf } from '../contract/indexed-items.js';
import type { Side } from './side.js';

export type KeyOf<Item> = (item: Item) => unknown;

/** The one rule for the keys of a pager's items, which its list and its cache use too. */
export class ItemKeys<Item> {
  /** Whether the pager or its cache was given a `keyOf`. */
  readonly isGiven: boolean;
  #rule?: KeyOf<Item>;
  #hasReported = false;
  readonly #report: (message: string) => void;

  constructor(keyOf: KeyOf<Item> | undefined, report: (message: string) => void) {
    this.isGiven = !!keyOf;
    this.#rule = keyOf;
    this.#report = report;
  }

  /** Whether the key is still the `id` field, for want of any other rule. */
  get isDefault(): boolean {
    return !this.#rule;
  }

  /** Undefined for an item that has no key. */
  readonly of = (item: Item): unknown => (item == null ? undefined : ((this.#rule ?? idOf)(item) ?? undefined));

  /** Like `of`, but says so if the item has no key, since it then cannot be edited. */
  forEdit(item: Item): unknown {
    const key = this.of(item);
    if (item != null && key === undefined)
      this.#reportOnce('an item has no id, so it cannot be edited. Give the pager a keyOf.');
    return key;
  }

  /**
   * Takes over a list's rule. That was written for the rows of the list, so an item that it fails on keeps its `id`.
   */
  borrow(keyOf: KeyOf<Item>): void {
    this.#rule = (item) => {
      try {
        const key = keyOf(item);
        return key == null || typeof key === 'object' ? idOf(item) : key;
      } catch {
        return idOf(item);
      }
    };
  }

  /**
   * Says so, once, if an item that was left out as a repeat of `kept` may be another item. `hasSlid` means that it came
   * where a shift of the server's pages would bring it, so that a changed count or flag is no reason to doubt it.
   */
  checkRepeat(kept: Item, repeat: Item, hasSlid: boolean): void {
    if (this.#hasReported || contentOf(kept, !hasSlid) === contentOf(repeat, !hasSlid)) return;
    this.#reportOnce(
      `two different items have the same key, ${describe(this.of(kept))}, so only the first is shown. ` +
        'Unless the server has changed and moved that item, give the pager a keyOf that tells them apart, ' +
        'such as one that joins their type and their id.',
    );
  }

  #reportOnce(message: string): void {
    if (!this.#hasReported) this.#report(message);
    this.#hasReported = true;
  }
}

/** The items at the inner end of a page, up to the outermost loaded one. A shift of the pages has brought them again. */
export function slidItems<Item>(items: readonly Item[], side: Side, edgeKey: unknown, keyOf: KeyOf<Item>): Set<Item> {
  const ordered = side === 'append' ? items : items.toReversed();
  return new Set(ordered.slice(0, ordered.findIndex((item) => keyOf(item) === edgeKey) + 1));
}

/**
 * An item as text, to compare it with another. Counts and flags change most, so they are left out unless `isExact`.
 * An item that JSON cannot hold, such as one that refers to itself, goes by its own plain fields.
 */
export function contentOf(item: unknown, isExact = true): string | undefined {
  const simplify = (_: string, value: unknown): unknown => {
    if (['number', 'bigint', 'boolean'].includes(typeof value)) return isExact ? String(value) : 0;
    return value;
  };
  try {
    return JSON.stringify(item, simplify);
  } catch {
    return JSON.stringify(
      Object.entries(item as object).filter(([, value]) => Object(value) !== value),
      simplify,
    );
  }
}
