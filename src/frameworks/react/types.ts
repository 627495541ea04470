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
  /** A render function for each type of item. */
  rows?: RenderRows<ItemsByType<Item, Field>, NoInfer<Env>>;
  /** The render function for all other items. */
  children?: RenderRow<NoInfer<Item>, NoInfer<Env>>;
  /** `sticky`, `span`, `recycle` and the other binder options, by type. */
  rowOptions?: RowOptions<Item, Field>;
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  ref?: Ref<BinderList<NoInfer<Item>>>;
}

/** The element's properties, events and slots, the render functions, and any other HTML attribute. */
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

/** The props of the component on the core: all but the properties of the features. */
export type CoreListProps<Item, Env = unknown, Field extends string = 'type'> = Omit<
  BinderListProps<Item, Env, Field>,
  FeatureName | 'ref'
> & {
  /** The `<binder-list>`, for `scrollToIndex()` and its other methods. */
  ref?: Ref<BinderListCore<NoInfer<Item>>>;
};
