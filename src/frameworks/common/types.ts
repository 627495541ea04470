import type { ReactiveElement } from '@lit/reactive-element';
import type { featureProperties } from '../../element/tag/feature-names.js';
import type {
  BinderList,
  BinderListEventMap,
  BinderOptions,
  Extension,
  ItemMoveDetail,
  ItemSwipeDetail,
  LoadStateItem,
} from '../../index.js';
import type { Pager } from '../../paging/index.js';
import type { ListTypes } from './inference.js';

type MethodName = {
  [Name in keyof BinderList]-?: BinderList[Name] extends (...parameters: never[]) => unknown ? Name : never;
}[keyof BinderList];

/** The properties of the element that can be assigned. */
export type PropertyName = Exclude<keyof BinderList, keyof ReactiveElement | MethodName | 'range' | 'selectedItems'>;

/** The properties that a list from a `/core` adapter lacks. */
export type FeatureName = (typeof featureProperties)[number];

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an extension that is made outside a template has no item type
export type Extensions<Item> = readonly (Extension<any> | (Extension<any> & { readonly pager: Pager<Item> }))[] | null;

/** The props that every adapter adds to the element's properties. */
interface AdapterProps<Item> {
  /**
   * Extensions to add to the list. Create them once for each list, since a new object replaces the old one.
   * @shownAs readonly Extension[] | null
   */
  extensions?: Extensions<Item>;
  /**
   * How many of the first items are rendered as rows on the server. They come with a `<style>`, so under a Content
   * Security Policy give the list a `nonce` too. Angular uses its `CSP_NONCE`.
   * @default 0
   */
  serverRows?: number;
}

/**
 * The props that accept more types than the element's getters return, or from which the type parameters are inferred.
 */
interface InferringProperties<Item, Env, Field, Keys> {
  /** An array, which may be changed in place, or any other iterable. */
  items?: Iterable<Item> | null;
  /** Loads the items page by page, in place of `items`. */
  pager?: Pager<Item> | null;
  /** Reaches the rows as `row.environment`, and receives their actions. */
  environment?: Env;
  /** The field of an item that names its row template. Defaults to `type`. */
  typeField?: Field;
  /** The keys of the selected items. */
  selectedKeys?: Keys | null;
}

export type CanDrop<Item, Types extends ListTypes> = (
  item: Item,
  target: Item | Types['noTarget'],
  to: number,
) => unknown;

/** Every property of the element, as a template may set it. */
export type ListProperties<Item, Env, Field, Keys, Types extends ListTypes = ListTypes> = InferringProperties<
  Item,
  Env,
  Field,
  Keys
> &
  AdapterProps<Item> & { canDrop?: CanDrop<NoInfer<Item>, Types> } & Partial<
    Pick<
      BinderList<NoInfer<Item>>,
      Exclude<PropertyName, 'canDrop' | keyof InferringProperties<Item, Env, Field, Keys>>
    >
  >;

export type PascalCase<Name> = Name extends `${infer Word}-${infer Rest}`
  ? `${Capitalize<Word>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

type WithItems<Item, Types extends ListTypes> = { readonly items: Item[] | Types['noItems'] };

/** The events whose `items` are missing with a pager. */
interface EditEvents<Item, Types extends ListTypes> {
  'item-move': CustomEvent<Omit<ItemMoveDetail<Item, Types['key']>, 'items'> & WithItems<Item, Types>>;
  'item-swipe': CustomEvent<Omit<ItemSwipeDetail<Item, Types['key']>, 'items'> & WithItems<Item, Types>>;
}

export type ListEvents<Item, Types extends ListTypes> = EditEvents<Item, Types> &
  Omit<BinderListEventMap<Item, Types['key']>, keyof EditEvents<Item, Types>>;

/** A listener for each event of the element: `onItemClick` for `item-click`. */
export type ListListeners<Item, Types extends ListTypes = ListTypes> = {
  [Name in keyof BinderListEventMap<Item> as `on${PascalCase<Name>}`]?: (
    event: ListEvents<Item, Types>[Name],
  ) => unknown;
};

/** The key of a row that shows items of a type. The rows that the list itself supplies have keys of their own. */
export type RowKey<Type, Types extends ListTypes> = Type extends keyof ReservedItems ? unknown : Types['key'];

/** The values that the items' type field can have. */
export type TypeName<Item, Field extends string> =
  Item extends Record<Field, infer Type extends string | number> ? `${Type}` : never;

/** The members of the union `Item` whose type field can be `Type`. */
export type ItemOfType<Item, Field extends string, Type> = Item extends unknown
  ? Type extends TypeName<Item, Field>
    ? Item
    : never
  : never;

/** The types that the list itself supplies. */
export interface ReservedItems {
  placeholder: undefined;
  'load-state': LoadStateItem;
}

/** The item that each row template gets, by its name. */
export type ItemsByType<Item, Field extends string> = ReservedItems & {
  [Type in TypeName<Item, Field>]: ItemOfType<Item, Field, Type>;
};

/** How the list treats the rows of each type. `'*'` stands for the template that takes all other items. */
export type RowOptions<Item, Field extends string> = {
  [Type in TypeName<Item, Field> | keyof ReservedItems | '*']?: BinderOptions<unknown, HTMLElement>;
};
