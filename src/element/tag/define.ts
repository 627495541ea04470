// A tag can be defined only once, but an app may show a list from a `/core` adapter on one route, and load the whole
// element on the next. So the class that those adapters define can be given the features later.
import { BinderListCore } from '../binder-list-core.js';
import type { BinderList } from '../binder-list.js';
import { attributeOf, featureProperties } from './feature-names.js';

const TAG = 'binder-list';

/** The class that the tag was defined with while it still lacks the features, and the lists that were made from it. */
let interim: { readonly Class: typeof BinderListCore; readonly lists: Set<WeakRef<BinderListCore>> } | undefined;

/** Defines `<binder-list>` without features, unless it is defined already. */
export function defineCoreList(): void {
  if (customElements.get(TAG)) return;
  const lists = new Set<WeakRef<BinderListCore>>();
  const collected = new FinalizationRegistry<WeakRef<BinderListCore>>((list) => lists.delete(list));

  class Class<Item, Key> extends BinderListCore<Item, Key> {
    /** The browser reads this once, so it names the features' attributes from the start. */
    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...featureProperties.map(attributeOf)];
    }

    constructor() {
      super();
      if (!interim) return;
      const list = new WeakRef(this);
      lists.add(list);
      collected.register(this, list);
    }
  }
  interim = { Class, lists };
  customElements.define(TAG, Class);
}

/** Defines `<binder-list>` with every feature, or adds those to a definition that has none, and to its lists. */
export function defineWholeList(Whole: typeof BinderList): void {
  if (!customElements.get(TAG)) customElements.define(TAG, Whole);
  if (!interim) return;
  const { Class, lists } = interim;
  interim = undefined;
  Object.setPrototypeOf(Class, Whole);
  Object.setPrototypeOf(Class.prototype, Whole.prototype);
  for (const list of [...lists].flatMap((each) => each.deref() ?? [])) {
    Whole.addFeatures(list as BinderList);
    for (const { name, value } of [...list.attributes]) list.attributeChangedCallback(name, null, value);
    list.requestUpdate();
  }
}
