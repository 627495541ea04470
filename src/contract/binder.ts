/**
 * Creates views and shows items in them. The list reuses each view for many items, so a binder keeps no state of its
 * own. Only `create` and `bind` are required.
 */
export interface Binder<Model, Host = HTMLElement, Env = unknown> extends BinderOptions<Model, Host, Env> {
  /** Returns a new element that shows no item yet. It is called when there is no idle view to reuse. */
  create(): Element;
  /**
   * Called once for each view, to look up its parts. The result is the `host` that the other functions get. Without it,
   * the host is the view itself.
   */
  host?(view: Element): Host;
  // These are properties, because TypeScript would accept a method with the wrong parameter types.
  /**
   * Shows an item in a view. It is called when the view gets an item, and when that item or the environment changes. It
   * must set everything that an earlier item may have set.
   */
  bind: (model: Model, host: Host, row: Row<Model, Env>) => void;
  /** Called exactly once after every `bind`, before the next one. */
  unbind?: (host: Host, row: Row<Model, Env>) => void;
  /**
   * Called after a batch of rows is bound, and before any of them is measured. A view that would render asynchronously
   * should render here.
   */
  flush?: (host: Host) => void;
  /** Returns the text that a view would show for an item. `findInPage()` searches that text. */
  textOf?: (model: Model) => string;
  /** Called when a view is discarded for good, at the latest when the list leaves the page. */
  destroy?: (host: Host) => void;
  /** @internal A framework ends the views when it unmounts the list, so they can be kept while that is only off the page. */
  endsWithList?: boolean;
  /** @internal Whether the view is known to be waiting for its content, so that its row holds room for as long as that takes. */
  isLoading?: (host: Host) => boolean;
  /** @internal The view in a server row that can go on showing the item with `key`, since a framework has hydrated it. */
  hydratedView?: (key: unknown) => Element | undefined;
}

/**
 * How the list treats the rows of a binder. They are members of a `Binder`, and options of the functions that make one.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- options that name no types suit every binder
export interface BinderOptions<Model = any, Host = any, Env = any> {
  /**
   * Makes the row a sticky header, which stays pinned at the start of the viewport until the next one pushes it off.
   * @default false
   */
  sticky?: boolean;
  /**
   * How many columns the row takes in a grid or masonry layout. A sticky row always takes all of them.
   * @default 1
   */
  span?: number | 'all';
  /**
   * With `false`, a view is never reused for another item.
   * @default true
   */
  recycle?: boolean;
  /**
   * A first guess at the row's size in px, for the scrollbar and for a row whose content arrives later. The list learns
   * the real sizes by itself.
   */
  estimatedSize?: number;
  /** The most idle views to keep for reuse. By default it is the number of rendered rows, and at least 32. */
  poolSize?: number;
  /** Called when the row enters the viewport, and when it is bound again while it is there. */
  show?: (host: Host, row: Row<Model, Env>) => void;
  /** Called exactly once after every `show`: when the row has left the viewport, or else just before `unbind`. */
  hide?: (host: Host, row: Row<Model, Env>) => void;
}

/** What a binder is told about the row that it binds. Each `bind` gets a new one, which is valid until its `unbind`. */
export interface Row<Model = unknown, Env = unknown, Key = unknown> {
  /**
   * The item's current index. A row that has read it is bound again when it changes, as after an insert before this
   * item.
   */
  readonly index: number;
  /** @internal The index, for an adapter that follows it by itself and so needs no rebind. */
  readonly untrackedIndex?: number;
  /** The item's key. */
  readonly key: Key;
  /** The list's `environment` at the time of this bind. */
  readonly environment: Env;
  /** Whether the item was selected at the time of this bind. */
  readonly selected: boolean;
  /**
   * The item with the same key that this one replaces, so that `bind` can update only what differs. It is absent if the
   * row is bound for any other reason, such as `list.refresh()` or a new environment.
   */
  readonly previous?: Model;
  /** The payload that was given to `list.refresh(key, payload)`, when that call is the only reason for this bind. */
  readonly payload?: unknown;
  /**
   * True when a view that the user has interacted with comes back to its item after it was scrolled away or hidden, so that
   * `bind` can leave alone what they entered.
   */
  readonly resumed?: boolean;
  /** @internal The app has called `list.refresh()` for this row, so its controls should show the item's values again. */
  readonly refreshed?: boolean;
  /** Aborts when the row is unbound. Give it to listeners and fetches. */
  readonly signal: AbortSignal;
  /**
   * An object for your own state, such as whether the row is expanded. It follows the item's key, whichever view shows
   * the item. Each list has its own, and may drop it once the item is gone.
   */
  readonly state: Record<string, unknown>;
  /** Sends `item-action`, which calls `environment[action](item, data)` if there is such a method. */
  dispatch(action: string, data?: unknown): void;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` alone matches a parameter in both directions */

/** A `Binder` with any type of host. */
export type BinderOf<Model = any, Env = any> = Binder<Model, any, Env>;

/**
 * A function that chooses a binder for each item, and is registered in place of one. If it returns `undefined`, the
 * registry tries the next type that matches the item.
 */
export type BinderSelector<Model = any, Env = any> = (
  model: Model,
  environment: Env,
  index: number,
) => BinderOf<Model, Env> | undefined;

// Methods that take this type have an overload for a binder alone, or one that is written in place would get no
// parameter types: TypeScript confuses its `bind` with that of a selector, which is a function.
/** What can be registered for a type of item: a binder, or a selector. */
export type BinderMatch<Type extends ItemType, Host = any, Env = any> =
  Binder<ModelOf<Type>, Host, Env> | BinderSelector<ModelOf<Type>, Env>;

/**
 * What a binder is registered for: a value of the items' type field, a class of items, or `'*'` for all other items.
 * Two strings are reserved for lists that load their items: `'placeholder'`, and `'load-state'`, whose binder gets a
 * `LoadStateItem`.
 */
export type ItemType = string | (abstract new (...parameters: any[]) => unknown);

/**
 * The type of the items that an `ItemType` matches. For a class it is the instance type, and for `String`, `Number` and
 * `Boolean` the primitive. For a string it is `any`.
 */
export type ModelOf<Type extends ItemType> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends abstract new (...parameters: any[]) => infer Model
        ? Model
        : any;
