import { itemKey, type IndexedItems } from '../contract/indexed-items.js';
import { ownKeyRuleOf, type ListHost } from '../contract/list-host.js';
import { arrayItems } from '../items/array-items.js';
import { KeyedItems } from '../items/keyed-items.js';
import type { ErrorReporter } from './error-reporter.js';
import type { ExtensionSet } from './plugins/extension-set.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly errors: ErrorReporter<Item>;
  readonly extensions: Pick<ExtensionSet<Item>, 'implementing' | 'callOne'>;
}

/** The items that the rows show, with what their binders are chosen by. */
export type ShownItems<Item> = Pick<ListItems<Item>, 'shown' | 'settings'>;

/** The items of one list, from what the app gave to what the rows show. */
export class ListItems<Item> {
  readonly #none = arrayItems<Item>([]);
  /** What the rows show. */
  shown = new KeyedItems<Item>(this.#none, (item) => item);
  /**
   * What binders are chosen by. It is a copy, because in a walk over a million items, reading the list's own properties
   * would cost as much as the choice. A change to any of them has `show` called again, which keeps the copy current.
   */
  settings: Pick<ListHost<Item>, 'binders' | 'environment' | 'typeField'>;
  /** The items that are expected will not come for now. Any extension may say so, not only the last. */
  isStalled = false;
  /** The app's own items, before extensions have replaced them. Absent until the app gives some. */
  #given?: IndexedItems<Item>;
  #isOutdated = true;

  constructor(private readonly parts: Parts<Item>) {
    this.settings = parts.host;
  }

  /** Whether the next pass has to take the items again. */
  get changed(): boolean {
    return this.#isOutdated || this.shown.source.length !== this.shown.count;
  }

  /** More items are expected, so a scroll request waits although there are none yet. */
  get expectsMore(): boolean {
    return !!this.shown.source.pending || !this.#given;
  }

  /** Whether `source` has items, or is known to have none. */
  hasArrived(source: IndexedItems<Item>): boolean {
    return source.length > 0 || (!source.pending && source !== this.#none);
  }

  give(array: readonly Item[] | undefined): void {
    this.#given = array && arrayItems(array);
    this.invalidate();
  }

  /** The app has changed its items in place, so a filter must not take them for the ones that it has seen. */
  refresh(): void {
    this.give(this.#given && this.parts.host.items);
  }

  invalidate(): void {
    this.#isOutdated = true;
    this.parts.host.requestUpdate();
  }

  /** Asks the extensions what the next pass will show. */
  present(): IndexedItems<Item> {
    const { extensions } = this.parts;
    let items = this.#given ?? this.#none;
    this.isStalled = false;
    for (const extension of extensions.implementing('present')) {
      items = extensions.callOne(extension, 'present', items) ?? items;
      this.isStalled ||= !!items.stalled;
    }
    return items;
  }

  show(source: IndexedItems<Item>): void {
    const { binders, environment, typeField } = this.parts.host;
    this.settings = { binders, environment, typeField };
    this.shown = new KeyedItems(source, this.keyReader(source));
    this.#isOutdated = false;
  }

  /** The list's current rule for keys. An item for which the rule gives no key, or throws, is its own key. */
  keyReader(source: IndexedItems<Item>): (item: Item) => unknown {
    const ownRule = ownKeyRuleOf(this.parts.host);
    return (item) => {
      try {
        return itemKey(item, ownRule, source);
      } catch (error) {
        this.parts.errors.report('keyOf()', error);
        return item;
      }
    };
  }
}
