import type { HTMLAttributes, ReactNode, Ref } from 'react';
import type { BinderList, BinderListCore, Row } from '../../index.js';
import type { SlotName } from '../common/names.js';
import type {
  FeatureName,
  ItemsByType,
  ListListeners,
  ListProperties,
  PascalCase,
  RowOptions,
} from '../common/types.js';

/** Renders one row. It is a plain function, so hooks belong in a component that it returns. */
export type RenderRow<Item, Env = unknown> = (item: Item, row: Row<Item, Env>) => ReactNode;

type RenderRows<Items, Env> = { [Type in keyof Items]?: RenderRow<Items[Type], Env> };

interface RowProps<Item, Env, Field extends string> {
  /**
   * A render function for each value of the items' type field, and for `placeholder` and `'load-state'`.
   * @shownAs { [type]: RenderRow }
   */
  rows?: RenderRows<ItemsByType<Item, Field>, NoInfer<Env>>;
  /** The render function for all other items. */
  children?: RenderRow<NoInfer<Item>, NoInfer<Env>>;
  /**
   * The binder options, such as `sticky` and `span`, for each type. `'*'` stands for `children`.
   * @shownAs { [type]: BinderOptions }
   */
  rowOptions?: RowOptions<Item, Field>;
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  ref?: Ref<BinderList<NoInfer<Item>>>;
}

/**
 * The props of the component: the element's properties, a listener for each event, any HTML attribute, and those below.
 * The element's slots are the props `header`, `footer`, `empty`, `loading`, `error`, `swipeStart` and `swipeEnd`.
 */
export type BinderListProps<Item, Env = unknown, Field extends string = 'type'> = ListProperties<
  Item,
  Env,
  Field,
  Iterable<unknown>
> &
  ListListeners<NoInfer<Item>> &
  RowProps<Item, Env, Field> & { [Name in SlotName as Uncapitalize<PascalCase<Name>>]?: ReactNode } & Omit<
    HTMLAttributes<HTMLElement>,
    'children' | 'dangerouslySetInnerHTML'
  >;

/** The props of the component, without the element properties that `BinderListCore` lacks. */
export type CoreListProps<Item, Env = unknown, Field extends string = 'type'> = Omit<
  BinderListProps<Item, Env, Field>,
  FeatureName | 'ref'
> & {
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  ref?: Ref<BinderListCore<NoInfer<Item>>>;
};
