import type { BinderList, BinderOptions, ItemType, ListContext } from '../../index.js';
import { expect } from '../../contract/expect.js';
import { defineCoreList } from '../../element/tag/define.js';
import { readWatchers, type ReadWatcher } from '../../extensions/common/watched-reads.js';
import { ExtensionLink } from './extension-link.js';
import { focusAfterRender } from './focus-after-render.js';
import { isCopied, isUnchanged, quickToRead, sameKind, type Given } from './given-value.js';
import { ItemWatch } from './item-watch.js';
import { listenerNames, propertyNames } from './names.js';
import { RowTypes } from './row-types.js';
import { RowViews, type RowRenderer } from './row-views.js';
import type { ServerPlan } from './server/server-plan.js';

/** The framework-specific callbacks that an adapter gives to `ListLink`. */
interface Adapter<Template> extends RowRenderer<Template> {
  /** Runs after each pass, which may have rendered other rows for the adapter to watch. */
  afterPass?(): void;
  /** Gives a promise while the framework must not be asked to render. The list stays as it is until that resolves. */
  delaysPass?(): Promise<unknown> | undefined;
  /** `flush` does not work inside the framework's effects. */
  readonly cannotFlushInEffects?: boolean;
  /** These two run when the user or an edit has changed a value that the app can bind both ways. */
  itemsEdited?(items: unknown[]): void;
  keysEdited?(keys: Iterable<unknown>): void;
  /** Takes a value out of the framework's reactive proxy. */
  toRaw?<Value>(value: Value): Value;
  /** Lets a filter follow the reactive state that it reads. */
  readonly watchReads?: ReadWatcher;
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
  /** Reactive state may outlive the component, and would keep the list alive through these. */
  readonly #watchStops = new Set<() => void>();
  /** Set by `end()`, and never resolved. */
  #forever?: Promise<never>;

  constructor(list: BinderList, adapter: Adapter<Template>) {
    // A `/core` adapter defines the tag only now, so that the whole element has it if the app imports that too.
    defineCoreList();
    customElements.upgrade(list);
    let context!: ListContext;
    const delaysPass = (): Promise<unknown> | undefined => this.#forever ?? adapter.delaysPass?.();
    list.use({
      name: 'framework adapter',
      setUp: (given) => void (context = given),
      delaysPass,
      beforePass: ({ itemsChanged }) => this.#views.beforePass(itemsChanged),
      afterPass: () => {
        this.#views.afterPass();
        this.items.afterPass();
        adapter.afterPass?.();
      },
    });
    this.#list = list;
    this.#toRaw = adapter.toRaw;
    this.#views = new RowViews(list, context, adapter);
    this.#extensions = new ExtensionLink(list, context, adapter.toRaw);
    this.items = new ItemWatch(list, context);
    if (adapter.watchReads) this.#watchReads(adapter.watchReads);
    if (adapter.cannotFlushInEffects) focusAfterRender(list, delaysPass);

    list.addEventListener('items-change', () => {
      if (this.items.isEdited) adapter.itemsEdited?.(list.items as unknown[]);
    });
    list.addEventListener('selection-change', () => {
      const given = this.#given.get('selectedKeys');
      if (given) given.overridden = true;
      // With `selectItems()` among the extensions of a core list, the keys are the extension's own.
      if (!adapter.keysEdited || !list.selectedKeys) return;
      adapter.keysEdited(sameKind(given?.value, list.selectedKeys));
    });
  }

  /** Assigns the element's properties that have changed. A property that is no longer given gets its default back. */
  setProperties(props: object, names = propertyNames): void {
    for (const name of names) this.setProperty(name, Reflect.get(props, name));
    this.#extensions.set(Reflect.get(props, 'extensions'));
  }

  setProperty(name: string, value: unknown): void {
    const before = this.#given.get(name);
    if (!before && value === undefined) return;
    if (!(name in this.#list)) throw missingFeature(name);
    const members = isCopied(name, value) ? quickToRead(value, this.#toRaw?.(value) ?? value) : undefined;
    if (before && isUnchanged(before, value, members)) return;
    this.#given.set(name, { value, members: members && [...members] });
    if (name === 'items') this.items.assign(value as Iterable<unknown>);
    else Reflect.set(this.#list, name, members ?? value);
  }

  /** Lets the list adopt the rows of the server's HTML. Call it when they are hydrated, before the list's next pass. */
  hydrate(plan: ServerPlan<Template> | undefined): void {
    if (plan) this.#views.addServerRows(plan.rows);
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

  /** Releases the link for good. The element may stay on the page for an exit transition, and keeps its rows as they are. */
  end(): void {
    this.release();
    this.#forever = new Promise(() => undefined);
  }

  /** Lets go of all that may outlive the component. `setTemplates()` undoes it, and the views are reused. */
  release(): void {
    // A registry of the list's own goes with it, and a key may still ask it for a row during an exit transition.
    if (this.#given.get('binders')?.value) this.#types.unregister();
    this.#views.released = this.#extensions.released = true;
    readWatchers.delete(this.#list);
    for (const stop of this.#watchStops) stop();
  }

  #watchReads(watch: ReadWatcher): void {
    readWatchers.set(this.#list, (work, onChange) => {
      const stop = watch(work, onChange);
      const stopOnce = (): void => void (this.#watchStops.delete(stopOnce) && stop());
      this.#watchStops.add(stopOnce);
      return stopOnce;
    });
  }
}

function missingFeature(name: string): Error {
  const fix = 'Import the adapter without "/core", or add the feature to extensions.';
  return new TypeError(`binder-list: ${name} is a prop of the whole element, which is not loaded. ${fix}`);
}
