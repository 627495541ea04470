import type { HTMLAttributes, ReactNode, Ref, RefObject } from 'react';
import type { BinderList, BinderListCore, Row } from '../../index.js';
import type { Clues, InferredTypes, ListTypes } from '../common/inference.js';
import type { SlotName } from '../common/names.js';
import type {
  FeatureName,
  ItemsByType,
  ListListeners,
  ListProperties,
  PascalCase,
  RowKey,
  RowOptions,
} from '../common/types.js';

/** Renders one row. It is a plain function, so hooks belong in a component that it returns. */
export type RenderRow<Item, Env = unknown, Key = unknown> = (item: Item, row: Row<Item, Env, Key>) => ReactNode;

type RenderRows<Items, Env, Types extends ListTypes> = {
  [Type in keyof Items]?: RenderRow<Items[Type], Env, RowKey<Type, Types>>;
};

interface RowProps<Item, Env, Field extends string, Types extends ListTypes> {
  /**
   * A render function for each value of the items' type field, and for `placeholder` and `'load-state'`.
   * @shownAs { [type]: RenderRow }
   */
  rows?: RenderRows<ItemsByType<Item, Field>, NoInfer<Env>, Types>;
  /**
   * The render function for all other items.
   * @shownAs RenderRow
   */
  children?: RenderRow<NoInfer<Item>, NoInfer<Env>, Types['key']>;
  /**
   * The binder options, such as `sticky` and `span`, for each type. `'*'` stands for `children`.
   * @shownAs { [type]: BinderOptions }
   */
  rowOptions?: RowOptions<Item, Field>;
  /**
   * The `<binder-list>`, for `scrollToIndex()` and its other methods.
   * @shownAs Ref<BinderList<Item, Key>>
   */
  ref?: Ref<BinderList<NoInfer<Item>, Types['key']>> | RefObject<BinderList<NoInfer<Item>> | null>;
}

/**
 * The props of the component: the element's properties, a listener for each event, any HTML attribute, and those below.
 * The element's slots are the props `header`, `footer`, `empty`, `loading`, `error`, `swipeStart` and `swipeEnd`.
 */
export type BinderListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Types extends ListTypes = ListTypes,
> = ListProperties<Item, Env, Field, Iterable<unknown>, Types> &
  ListListeners<NoInfer<Item>, Types> &
  RowProps<Item, Env, Field, Types> & { [Name in SlotName as Uncapitalize<PascalCase<Name>>]?: ReactNode } & Omit<
    HTMLAttributes<HTMLElement>,
    'children' | 'dangerouslySetInnerHTML'
  >;

/** The props of the component, without the element properties that `BinderListCore` lacks. */
export type CoreListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Types extends ListTypes = ListTypes,
> = Omit<BinderListProps<Item, Env, Field, Types>, FeatureName | 'ref'> & {
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  ref?: Ref<BinderListCore<NoInfer<Item>, Types['key']>> | RefObject<BinderListCore<NoInfer<Item>> | null>;
};

export type BinderListComponent = <
  Item,
  Env = unknown,
  Field extends string = 'type',
  Given = unknown,
  OwnKey = unknown,
  KeyField extends string = string,
>(
  props: BinderListProps<Item, Env, Field, NoInfer<InferredTypes<Item, Given, OwnKey, KeyField>>> &
    Clues<Item, Given, OwnKey, KeyField>,
) => ReactNode;

export type CoreListComponent = <
  Item,
  Env = unknown,
  Field extends string = 'type',
  Given = unknown,
  OwnKey = unknown,
  KeyField extends string = string,
>(
  props: CoreListProps<Item, Env, Field, NoInfer<InferredTypes<Item, Given, OwnKey, KeyField>>> &
    Clues<Item, Given, OwnKey, KeyField>,
) => ReactNode;
