import type { HTMLAttributes, PublicProps, VNode } from 'vue';
import type { BinderList, BinderListCore, Row } from '../../index.js';
import type { SlotName } from '../common/names.js';
import type { FeatureName, ItemsByType, ListListeners, ListProperties, RowOptions } from '../common/types.js';

/** What a row's slot receives. */
export interface RowSlotProps<Item, Env = unknown> {
  item: Item;
  index: number;
  selected: boolean;
  row: Row<Item, Env>;
}

/** The element's properties and events, and the two models. */
export type BinderListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Keys extends Iterable<unknown> = Set<unknown>,
> = ListProperties<Item, Env, Field, Keys> &
  ListListeners<NoInfer<Item>> & {
    /** `sticky`, `span`, `recycle` and the other binder options, by type. */
    rowOptions?: RowOptions<Item, Field>;
    'onUpdate:items'?: (items: NoInfer<Item>[]) => unknown;
    'onUpdate:selectedKeys'?: (keys: NoInfer<Keys>) => unknown;
  };

/** A slot for each type of item, the default slot for all others, and the element's own slots as `list-…`. */
export type BinderListSlots<Item, Env = unknown, Field extends string = 'type'> = {
  [Type in keyof ItemsByType<Item, Field>]?: (props: RowSlotProps<ItemsByType<Item, Field>[Type], Env>) => unknown;
} & { default?: (props: RowSlotProps<Item, Env>) => unknown } & {
  [Name in SlotName as `list-${Name}`]?: () => unknown;
};

/** What a template ref holds. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as on the element
export interface BinderListExposed<Item = any> {
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  readonly element: BinderList<Item>;
}

interface Context<Item, Env, Field extends string, Keys extends Iterable<unknown>> {
  props: BinderListProps<Item, Env, Field, Keys> & PublicProps & HTMLAttributes;
  attrs: Record<string, unknown>;
  slots: BinderListSlots<Item, Env, Field>;
  emit: object;
  expose(exposed: BinderListExposed<Item>): void;
}

/** The shape that Vue's language tools give a generic component. They infer the types of slots from no other shape. */
export type BinderListComponent = <
  Item,
  Env = unknown,
  Field extends string = 'type',
  Keys extends Iterable<unknown> = Set<unknown>,
>(
  props: Context<Item, Env, Field, Keys>['props'],
  context?: Pick<Context<Item, Env, Field, Keys>, 'attrs' | 'slots' | 'emit'>,
  expose?: Context<Item, Env, Field, Keys>['expose'],
) => VNode & { __ctx?: Context<Item, Env, Field, Keys> };

/** The props of the component on the core: all but the properties of the features. */
export type CoreListProps<Item, Env = unknown, Field extends string = 'type'> = Omit<
  BinderListProps<Item, Env, Field>,
  FeatureName | 'onUpdate:selectedKeys'
>;

/** What a template ref holds for the component on the core. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as on the element
export interface CoreListExposed<Item = any> {
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  readonly element: BinderListCore<Item>;
}

interface CoreContext<Item, Env, Field extends string> extends Omit<
  Context<Item, Env, Field, never>,
  'props' | 'expose'
> {
  props: CoreListProps<Item, Env, Field> & PublicProps & HTMLAttributes;
  expose(exposed: CoreListExposed<Item>): void;
}

export type CoreListComponent = <Item, Env = unknown, Field extends string = 'type'>(
  props: CoreContext<Item, Env, Field>['props'],
  context?: Pick<CoreContext<Item, Env, Field>, 'attrs' | 'slots' | 'emit'>,
  expose?: CoreContext<Item, Env, Field>['expose'],
) => VNode & { __ctx?: CoreContext<Item, Env, Field> };
