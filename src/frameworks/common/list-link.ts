import type { BinderList, BinderOptions, ItemType, ListContext } from '../../index.js';
import { expect } from '../../contract/expect.js';
import { defineCoreList } from '../../element/tag/define.js';
import { fillOf } from '../../extensions/selection/filling-set.js';
import { copyOf } from '../../extensions/selection/key-set.js';
import { ExtensionLink } from './extension-link.js';
import { ItemWatch } from './item-watch.js';
import { listenerNames, propertyNames } from './names.js';
import { RowTypes } from './row-types.js';
import { RowViews, type RowRenderer } from './row-views.js';
import { sameFields, sameSequence } from './same.js';
import type { ServerPlan } from './server/server-plan.js';

/**
 * Comparing more members than this in every render would be slow. A larger collection is compared by identity and size.
 */
const MAX_COMPARED = 10_000;

/** The framework-specific callbacks that an adapter gives to `ListLink`. */
interface Adapter<Template> extends RowRenderer<Template> {
  /** Runs after each pass, which may have rendered other rows for the adapter to watch. */
  afterPass?(): void;
  /** These two run when the user or an edit has changed a value that the app can bind both ways. */
  itemsEdited?(items: unknown[]): void;
  keysEdited?(keys: Iterable<unknown>): void;
  /** Takes a value out of the framework's reactive proxy. */
  toRaw?(value: unknown): unknown;
}

interface Given {
  readonly value: unknown;
  /** The members of a collection that the list copies. They are compared to detect a change that was made in place. */
  readonly members?: readonly unknown[];
  /**
   * The user has changed the property since it was assigned, so a new value is assigned even if it has the same
   * members.
   */
  overridden?: boolean;
}

/** Ties one `<binder-list>` to one component of a framework. Every adapter is a thin shell around this. */
export class ListLink<Template> {
  readonly items: ItemWatch;
  readonly #list: BinderList;
  readonly #views: RowViews<Template>;
  readonly #extensions: ExtensionLink;
  readonly #types = new RowTypes((type, options) => this.#views.binder(type, options));
  readonly #given = new Map<string, Given>();
  readonly #toRaw: Adapter<Template>['toRaw'];
  /** The copy of a large selection that the app was last given. */
  #handedKeys?: Iterable<unknown>;

  constructor(list: BinderList, adapter: Adapter<Template>) {
    // A `/core` adapter defines the tag only now, so that the whole element has it if the app imports that too.
    defineCoreList();
    customElements.upgrade(list);
    let context!: ListContext;
    list.use({
      name: 'framework adapter',
      setUp: (given) => void (context = given),
      beforePass: () => this.#views.beforePass(),
      afterPass: () => {
        this.#views.commit();
        this.#views.reportFailures();
        this.items.afterPass();
        adapter.afterPass?.();
      },
    });
    this.#list = list;
    this.#toRaw = adapter.toRaw;
    this.#views = new RowViews(list, context, adapter);
    this.#extensions = new ExtensionLink(list, context, adapter.toRaw);
    this.items = new ItemWatch(list, context);

    list.addEventListener('items-change', () => {
      if (this.items.isEdited) adapter.itemsEdited?.(list.items as unknown[]);
    });
    list.addEventListener('selection-change', () => {
      const given = this.#given.get('selectedKeys');
      if (given) given.overridden = true;
      // With `selectItems()` among the extensions of a core list, the keys are the extension's own.
      if (!adapter.keysEdited || !list.selectedKeys) return;
      const keys = sameKind(given?.value, list.selectedKeys);
      this.#handedKeys = list.selectedKeys.size > MAX_COMPARED ? keys : undefined;
      adapter.keysEdited(keys);
    });
  }

  /** Assigns the element's properties that have changed. A property that is no longer given gets its default back. */
  setProperties(props: object): void {
    for (const name of propertyNames) {
      const value: unknown = Reflect.get(props, name);
      const before = this.#given.get(name);
      if (!before && value === undefined) continue;
      if (!(name in this.#list)) throw missingFeature(name);
      const given = { value, members: copiedMembers(name, value) };
      if (before && isSame(before, given)) continue;
      this.#given.set(name, given);
      if (name === 'items') this.items.assign(value as Iterable<unknown>);
      else Reflect.set(this.#list, name, name === 'selectedKeys' ? this.#unwrap(value) : value);
    }
    this.#extensions.set(Reflect.get(props, 'extensions'));
  }

  /** Lets the list adopt the rows of the server's HTML. Call it when they are hydrated, before the list's next pass. */
  hydrate(plan: ServerPlan<Template> | undefined): void {
    if (plan) this.#views.addServerRows(plan.rows);
  }

  /** Vue hands the keys back inside a proxy, through which reading a million takes hundreds of ms. */
  #unwrap(keys: unknown): unknown {
    const raw = this.#toRaw?.(keys);
    return raw && raw === this.#handedKeys ? raw : keys;
  }

  /** Makes the next `setProperties()` assign a property even if the app gives the same value. */
  forget(name: string): void {
    this.#given.delete(name);
  }

  /** Gives the list a template for each type. Call it after `setProperties()`, which may change the registry. */
  setTemplates(templates: ReadonlyMap<ItemType, Template>, optionsOf: (type: ItemType) => unknown): void {
    const types = new Map<ItemType, BinderOptions>();
    for (const type of templates.keys()) {
      const options = optionsOf(type) ?? {};
      expect(typeof options === 'object', `the row options of "${String(type)}"`, 'an object', options);
      types.set(type, { ...options });
    }
    this.#views.templates = templates;
    this.#views.released = false;
    this.#types.register(this.#list.binders, types);
    this.#views.templatesChanged();
  }

  /** Sends each event to the listener that `props()` has for it at the time, such as `onItemClick`. */
  forwardEvents(props: () => object): void {
    for (const [type, name] of Object.entries(listenerNames)) {
      this.#list.addEventListener(type, (event) => Reflect.get(props(), name)?.(event));
    }
  }

  /** Unregisters the templates. `setTemplates()` registers them again, and their views are reused. */
  release(): void {
    this.#types.unregister();
    this.#views.released = this.#extensions.released = true;
  }
}

function missingFeature(name: string): Error {
  const fix = 'Import the adapter without "/core", or add the feature to extensions.';
  return new TypeError(`binder-list: ${name} is a prop of the whole element, which is not loaded. ${fix}`);
}

function copiedMembers(name: string, value: unknown): unknown[] | undefined {
  const isCopied = name === 'selectedKeys' || (name === 'items' && value instanceof Set);
  if (!isCopied || !(value instanceof Set || Array.isArray(value))) return undefined;
  const size = value instanceof Set ? value.size : value.length;
  return size > MAX_COMPARED ? [value, size] : [...value];
}

function isSame(before: Given, { value, members }: Given): boolean {
  if (before.overridden && before.value !== value) return false;
  return before.members && members ? sameSequence(before.members, members) : sameFields(before.value, value);
}

/** An app that keeps its keys in an array, or in a reactive kind of `Set`, gets that kind back. */
function sameKind(given: unknown, keys: Iterable<unknown>): Iterable<unknown> {
  if (Array.isArray(given)) return fillOf(keys)?.keys.slice() ?? [...keys];
  const Kind = (given instanceof Set ? given.constructor : Set) as SetConstructor;
  return Kind === Set ? copyOf(keys) : new Kind(keys);
}
