import { describe } from '../contract/expect.js';
import { idOf } from '../contract/indexed-items.js';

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

  /** Says so, once, if an item that was left out as a repeat of `kept` seems to be another item. */
  checkRepeat(kept: Item, repeat: Item): void {
    const key = this.of(kept);
    if (this.#hasReported || !seemDifferent(kept, repeat, key)) return;
    this.#reportOnce(
      `two different items have the same key, ${describe(key)}, so only the first is shown. ` +
        'Give the pager a keyOf that tells them apart, such as one that joins their type and their id.',
    );
  }

  #reportOnce(message: string): void {
    if (!this.#hasReported) this.#report(message);
    this.#hasReported = true;
  }
}

const TYPE_FIELDS = ['type', 'kind', '__typename'];

/**
 * An item may change between two requests, so one differing field proves nothing. Counts and flags change most, which
 * leaves the shape, the type, and the text: half of the text fields or more must differ.
 */
function seemDifferent(a: unknown, b: unknown, key: unknown): boolean {
  if (Object(a) !== a || Object(b) !== b) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  const hasFieldsBeyond = (one: object, other: object): boolean => Object.keys(one).some((field) => !(field in other));
  if (hasFieldsBeyond(first, second) && hasFieldsBeyond(second, first)) return true;
  const differs = (field: string): boolean => first[field] !== second[field];
  const isText = (field: string): boolean => typeof (first[field] ?? second[field]) === 'string';
  const texts = Object.keys({ ...first, ...second }).filter((field) => isText(field) && first[field] !== key);
  const differing = texts.filter(differs);
  return differing.some((field) => TYPE_FIELDS.includes(field) || 2 * differing.length >= texts.length);
}
