import type { HTMLAttributes, PublicProps, VNode } from 'vue';
import type { BinderList, BinderListCore, Row } from '../../index.js';
import type { Pager } from '../../paging/index.js';
import type { Clues, InferredTypes, ListTypes } from '../common/inference.js';
import type { SlotName } from '../common/names.js';
import type { FeatureName, ItemsByType, ListListeners, ListProperties, RowKey, RowOptions } from '../common/types.js';

declare module '@vue/reactivity' {
  /** A `ref` keeps the type of these. Vue's copy of a pager's type would lose what its transforms have made of the items. */
  interface RefUnwrapBailTypes {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- every pager
    binderList: Pager<any, any>;
  }
}

/** What a row's slot receives. */
export interface RowSlotProps<Item, Env = unknown, Key = unknown> {
  /** The item to show. */
  item: Item;
  /** The item's index. */
  index: number;
  /** Whether the item is selected. */
  selected: boolean;
  /** The row, for its `state`, `dispatch()` and other members. */
  row: Row<Item, Env, Key>;
}

/** The props of the component: the element's properties, a listener for each event, and those below. */
export type BinderListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Keys extends Iterable<unknown> = Set<unknown>,
  Types extends ListTypes = ListTypes,
> = ListProperties<Item, Env, Field, Keys, Types> &
  ListListeners<NoInfer<Item>, Types> & {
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
export type BinderListSlots<Item, Env = unknown, Field extends string = 'type', Types extends ListTypes = ListTypes> = {
  [Type in keyof ItemsByType<Item, Field>]?: (
    props: RowSlotProps<ItemsByType<Item, Field>[Type], Env, RowKey<Type, Types>>,
  ) => unknown;
} & {
  /**
   * The slot for all other items.
   * @shownAs (props: RowSlotProps) => unknown
   */
  default?: (props: RowSlotProps<Item, Env, Types['key']>) => unknown;
} & {
  [Name in SlotName as `list-${Name}`]?: () => unknown;
};

/** What a template ref to the component holds. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as on the element
export interface BinderListExposed<Item = any, Key = unknown> {
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  readonly element: BinderList<Item, Key>;
}

interface Context<Item, Env, Field extends string, Keys extends Iterable<unknown>, Given, OwnKey, KeyField> {
  props: BinderListProps<Item, Env, Field, Keys, NoInfer<InferredTypes<Item, Given, OwnKey, KeyField>>> &
    Clues<Item, Given, OwnKey, KeyField> &
    PublicProps &
    HTMLAttributes;
  attrs: Record<string, unknown>;
  slots: BinderListSlots<Item, Env, Field, InferredTypes<Item, Given, OwnKey, KeyField>>;
  emit: object;
  expose(exposed: BinderListExposed<Item, InferredTypes<Item, Given, OwnKey, KeyField>['key']>): void;
}

/** The shape that Vue's language tools give a generic component. They infer the types of slots from no other shape. */
export type BinderListComponent = <
  Item,
  Env = unknown,
  Field extends string = 'type',
  Keys extends Iterable<unknown> = Set<unknown>,
  Given = unknown,
  OwnKey = unknown,
  KeyField extends string = string,
>(
  props: Context<Item, Env, Field, Keys, Given, OwnKey, KeyField>['props'],
  context?: Pick<Context<Item, Env, Field, Keys, Given, OwnKey, KeyField>, 'attrs' | 'slots' | 'emit'>,
  expose?: Context<Item, Env, Field, Keys, Given, OwnKey, KeyField>['expose'],
) => VNode & { __ctx?: Context<Item, Env, Field, Keys, Given, OwnKey, KeyField> };

/**
 * The props of the component, without `v-model:selected-keys` and the element properties that `BinderListCore` lacks.
 */
export type CoreListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Types extends ListTypes = ListTypes,
> = Omit<BinderListProps<Item, Env, Field, Set<unknown>, Types>, FeatureName | 'onUpdate:selectedKeys'>;

/** What a template ref holds, with a `BinderListCore` as its `element`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as on the element
export interface CoreListExposed<Item = any, Key = unknown> {
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  readonly element: BinderListCore<Item, Key>;
}

interface CoreContext<Item, Env, Field extends string, Given, OwnKey, KeyField> extends Omit<
  Context<Item, Env, Field, never, Given, OwnKey, KeyField>,
  'props' | 'expose'
> {
  props: CoreListProps<Item, Env, Field, NoInfer<InferredTypes<Item, Given, OwnKey, KeyField>>> &
    Clues<Item, Given, OwnKey, KeyField> &
    PublicProps &
    HTMLAttributes;
  expose(exposed: CoreListExposed<Item, InferredTypes<Item, Given, OwnKey, KeyField>['key']>): void;
}

export type CoreListComponent = <
  Item,
  Env = unknown,
  Field extends string = 'type',
  Given = unknown,
  OwnKey = unknown,
  KeyField extends string = string,
>(
  props: CoreContext<Item, Env, Field, Given, OwnKey, KeyField>['props'],
  context?: Pick<CoreContext<Item, Env, Field, Given, OwnKey, KeyField>, 'attrs' | 'slots' | 'emit'>,
  expose?: CoreContext<Item, Env, Field, Given, OwnKey, KeyField>['expose'],
) => VNode & { __ctx?: CoreContext<Item, Env, Field, Given, OwnKey, KeyField> };
