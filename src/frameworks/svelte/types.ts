import type { ComponentConstructorOptions, ComponentInternals, Snippet, SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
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

/** A snippet that renders one row. */
export type RowSnippet<Item, Env = unknown> = Snippet<[item: Item, row: Row<Item, Env>]>;

type RowSnippets<Items, Env> = { [Type in keyof Items]?: RowSnippet<Items[Type], Env> };

/**
 * When the type field is a plain `string`, a snippet can have any name, so the index signature must allow every other
 * prop too.
 */
type SnippetProps<Item, Env, Items> = string extends keyof Items
  ? Record<string, RowSnippet<Item, Env> | NonNullable<unknown> | null | undefined>
  : RowSnippets<
      Omit<Items, keyof ListProperties<Item, Env, string, never> | keyof OwnProps<Item, Env, string> | 'element'>,
      Env
    >;

interface OwnProps<Item, Env, Field extends string> {
  /** The snippet for items of any other type. */
  children?: RowSnippet<NoInfer<Item>, NoInfer<Env>>;
  /**
   * Snippets by type, for a type that cannot be the name of a snippet, or is the name of a prop.
   * @shownAs { [type]: RowSnippet }
   */
  rows?: RowSnippets<ItemsByType<Item, Field>, NoInfer<Env>>;
  /**
   * The binder options, such as `sticky` and `span`, for each type. `'*'` stands for `children`.
   * @shownAs { [type]: BinderOptions }
   */
  rowOptions?: RowOptions<Item, Field>;
}

interface ElementProp<List> {
  /**
   * Bind it to get the `<binder-list>`, for `scrollToIndex()` and its other methods.
   * @shownAs BinderList<Item>
   */
  element?: List;
}

/**
 * The props of the component: the element's properties, a listener for each event, any HTML attribute, a snippet named
 * after each type of item, and those below. The element's slots are snippets with the prefix `list`, as in
 * `listHeader`.
 */
export type BinderListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Keys extends Iterable<unknown> = Set<unknown>,
> = ListProperties<Item, Env, Field, Keys> & ElementProp<BinderList<NoInfer<Item>>> & CommonProps<Item, Env, Field>;

/** The props of the component, without the element properties that `BinderListCore` lacks. */
export type CoreListProps<Item, Env = unknown, Field extends string = 'type'> = Omit<
  ListProperties<Item, Env, Field, never>,
  FeatureName
> &
  ElementProp<BinderListCore<NoInfer<Item>>> &
  CommonProps<Item, Env, Field>;

type CommonProps<Item, Env, Field extends string> = ListListeners<NoInfer<Item>> &
  OwnProps<Item, Env, Field> &
  SnippetProps<NoInfer<Item>, NoInfer<Env>, ItemsByType<Item, Field>> & {
    [Name in SlotName as `list${PascalCase<Name>}`]?: Snippet;
  } & Omit<HTMLAttributes<HTMLElement>, 'children' | 'placeholder'>;

/** The shape that Svelte's language tools give a generic component. */
export interface BinderListComponent {
  new <Item, Env = unknown, Field extends string = 'type', Keys extends Iterable<unknown> = Set<unknown>>(
    options: ComponentConstructorOptions<BinderListProps<Item, Env, Field, Keys>>,
  ): SvelteComponent<BinderListProps<Item, Env, Field, Keys>> & { $$bindings?: 'items' | 'selectedKeys' | 'element' };
  <Item, Env = unknown, Field extends string = 'type', Keys extends Iterable<unknown> = Set<unknown>>(
    internals: ComponentInternals,
    props: BinderListProps<Item, Env, Field, Keys>,
  ): object;
}

export interface CoreListComponent {
  new <Item, Env = unknown, Field extends string = 'type'>(
    options: ComponentConstructorOptions<CoreListProps<Item, Env, Field>>,
  ): SvelteComponent<CoreListProps<Item, Env, Field>> & { $$bindings?: 'items' | 'element' };
  <Item, Env = unknown, Field extends string = 'type'>(
    internals: ComponentInternals,
    props: CoreListProps<Item, Env, Field>,
  ): object;
}
