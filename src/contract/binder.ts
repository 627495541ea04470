/** A stateless template: it creates a view once, and then shows any number of items in it. */
export interface Binder<Model, Host = HTMLElement, Env = unknown> extends BinderOptions<Model, Host, Env> {
  /** A new, unbound view. */
  create(): Element;
  /** Looks the view's parts up once. Without it, the host is the view. */
  host?(view: Element): Host;
  // These are properties, because TypeScript would accept a method with the wrong parameter types.
  /** Shows `model`. It must set everything that an earlier item may have set. */
  bind: (model: Model, host: Host, row: Row<Model, Env>) => void;
  /** Runs exactly once after every `bind`, before the next. */
  unbind?: (host: Host, row: Row<Model, Env>) => void;
  /** Runs once a whole batch of rows is bound, before any is measured, for views that would otherwise render later. */
  flush?: (host: Host) => void;
  /** The text that a view would show for `model`, for `findInPage()`. */
  textOf?: (model: Model) => string;
  /** The view is discarded for good. */
  destroy?: (host: Host) => void;
  /** @internal The view in a server row that can go on showing the item with `key`, since a framework has hydrated it. */
  hydratedView?: (key: unknown) => Element | undefined;
}

/** How the list treats a binder's rows, and what it tells of them. Every binder helper takes these. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- options that name no types suit every binder
export interface BinderOptions<Model = any, Host = any, Env = any> {
  /** The row stays pinned until the next sticky row pushes it off. */
  sticky?: boolean;
  /** Columns, in grid and masonry. Defaults to 1. A sticky row spans all. */
  span?: number | 'all';
  /** With `false`, a view never shows a second item. */
  recycle?: boolean;
  /** A first guess at the row's size in px. The list learns sizes by itself. */
  estimatedSize?: number;
  /** The most idle views to keep. Defaults to as many as the list has rows, and at least 32. */
  poolSize?: number;
  /** The row has entered the viewport, or was bound again while it was there. */
  show?: (host: Host, row: Row<Model, Env>) => void;
  /** Runs exactly once after every `show`: when the row has left the viewport, or else just before `unbind`. */
  hide?: (host: Host, row: Row<Model, Env>) => void;
}

/** A row as its binder sees it, from one `bind` to its `unbind`. */
export interface Row<Model = unknown, Env = unknown> {
  /** The current index, which changes when items are inserted or removed before this one. */
  readonly index: number;
  readonly key: unknown;
  readonly environment: Env;
  readonly selected: boolean;
  /** Set when the same item changed, for a partial rebind. */
  readonly previous?: Model;
  /** What `refresh(key, payload)` was given, when that is the only reason for this bind. */
  readonly payload?: unknown;
  /** True when a view that the user had touched comes back to its item, so that what they entered can be left alone. */
  readonly resumed?: boolean;
  /** Aborts at unbind. */
  readonly signal: AbortSignal;
  /** An object for the row's own state. It stays with the item, whichever view shows that. */
  readonly state: Record<string, unknown>;
  /** Sends `item-action`, which calls `environment[action](item, data)` where there is such a method. */
  dispatch(action: string, data?: unknown): void;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` alone matches a parameter in both directions */

/** A binder for `Model`, whatever its host is. */
export type BinderOf<Model = any, Env = any> = Binder<Model, any, Env>;

/** Chooses a binder for each item. `undefined` falls through to the next match. */
export type BinderSelector<Model = any, Env = any> = (
  model: Model,
  environment: Env,
  index: number,
) => BinderOf<Model, Env> | undefined;

/**
 * What can be registered for `Type`. Methods that take it have an overload for a binder alone, or one that is written
 * in place would get no parameter types: TypeScript confuses its `bind` with that of a selector, which is a function.
 */
export type BinderMatch<Type extends ItemType, Host = any, Env = any> =
  Binder<ModelOf<Type>, Host, Env> | BinderSelector<ModelOf<Type>, Env>;

/** A class of items, a value of their type field, or `'*'` for anything else. */
export type ItemType = string | (abstract new (...parameters: any[]) => unknown);

/** The items that `Type` matches. A string says nothing about them. */
export type ModelOf<Type extends ItemType> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends abstract new (...parameters: any[]) => infer Model
        ? Model
        : any;
