import type { HTMLAttributes, PublicProps, VNode } from 'vue';
import type { BinderList, BinderListCore, Row } from '../../index.js';
import type { SlotName } from '../common/names.js';
import type { FeatureName, ItemsByType, ListListeners, ListProperties, RowOptions } from '../common/types.js';

/** What a row's slot receives. */
export interface RowSlotProps<Item, Env = unknown> {
  /** The item to show. */
  item: Item;
  /** The item's index. */
  index: number;
  /** Whether the item is selected. */
  selected: boolean;
  /** The row, for its `state`, `dispatch()` and other members. */
  row: Row<Item, Env>;
}

/** The props of the component: the element's properties, a listener for each event, and those below. */
export type BinderListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Keys extends Iterable<unknown> = Set<unknown>,
> = ListProperties<Item, Env, Field, Keys> &
  ListListeners<NoInfer<Item>> & {
    /**
     * The binder options, such as `sticky` and `span`, for each type. `'*'` stands for the default slot.
     * @shownAs { [type]: BinderOptions }
     */
    rowOptions?: RowOptions<Item, Field>;
    /** Receives the new array after the user or an edit method has changed the items. `v-model:items` sets it. */
    'onUpdate:items'?: (items: NoInfer<Item>[]) => unknown;
    /** Receives the new keys after the selection has changed. `v-model:selected-keys` sets it. */
    'onUpdate:selectedKeys'?: (keys: NoInfer<Keys>) => unknown;
  };

/**
 * The slots of the component. There is one for each value of the items' type field, and for `placeholder` and
 * `'load-state'`. The element's own slots have the prefix `list-`, as in `list-header`.
 */
export type BinderListSlots<Item, Env = unknown, Field extends string = 'type'> = {
  [Type in keyof ItemsByType<Item, Field>]?: (props: RowSlotProps<ItemsByType<Item, Field>[Type], Env>) => unknown;
} & {
  /** The slot for all other items. */
  default?: (props: RowSlotProps<Item, Env>) => unknown;
} & {
  [Name in SlotName as `list-${Name}`]?: () => unknown;
};

/** What a template ref to the component holds. */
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

/**
 * The props of the component, without `v-model:selected-keys` and the element properties that `BinderListCore` lacks.
 */
export type CoreListProps<Item, Env = unknown, Field extends string = 'type'> = Omit<
  BinderListProps<Item, Env, Field>,
  FeatureName | 'onUpdate:selectedKeys'
>;

/** What a template ref holds, with a `BinderListCore` as its `element`. */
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
