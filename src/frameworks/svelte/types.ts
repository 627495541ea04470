import type { ComponentConstructorOptions, ComponentInternals, Snippet, SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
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

/** A snippet that renders one row. */
export type RowSnippet<Item, Env = unknown, Key = unknown> = Snippet<[item: Item, row: Row<Item, Env, Key>]>;

type RowSnippets<Items, Env, Types extends ListTypes> = {
  [Type in keyof Items]?: RowSnippet<Items[Type], Env, RowKey<Type, Types>>;
};

/**
 * When the type field is a plain `string`, a snippet can have any name, so the index signature must allow every other
 * prop too.
 */
type SnippetProps<Item, Env, Items, Types extends ListTypes> = string extends keyof Items
  ? Record<string, RowSnippet<Item, Env, Types['key']> | NonNullable<unknown> | null | undefined>
  : RowSnippets<
      Omit<
        Items,
        keyof ListProperties<Item, Env, string, never> | keyof OwnProps<Item, Env, string, Types> | 'element'
      >,
      Env,
      Types
    >;

interface OwnProps<Item, Env, Field extends string, Types extends ListTypes> {
  /**
   * The snippet for items of any other type.
   * @shownAs RowSnippet
   */
  children?: RowSnippet<NoInfer<Item>, NoInfer<Env>, Types['key']>;
  /**
   * Snippets by type, for a type that cannot be the name of a snippet, or is the name of a prop.
   * @shownAs { [type]: RowSnippet }
   */
  rows?: RowSnippets<ItemsByType<Item, Field>, NoInfer<Env>, Types>;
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
  Types extends ListTypes = ListTypes,
> = ListProperties<Item, Env, Field, Keys, Types> &
  ElementProp<BinderList<NoInfer<Item>>> &
  CommonProps<Item, Env, Field, Types>;

/** The props of the component, without the element properties that `BinderListCore` lacks. */
export type CoreListProps<
  Item,
  Env = unknown,
  Field extends string = 'type',
  Types extends ListTypes = ListTypes,
> = Omit<ListProperties<Item, Env, Field, never>, FeatureName> &
  ElementProp<BinderListCore<NoInfer<Item>>> &
  CommonProps<Item, Env, Field, Types>;

type CommonProps<Item, Env, Field extends string, Types extends ListTypes> = ListListeners<NoInfer<Item>, Types> &
  OwnProps<Item, Env, Field, Types> &
  SnippetProps<NoInfer<Item>, NoInfer<Env>, ItemsByType<Item, Field>, Types> & {
    [Name in SlotName as `list${PascalCase<Name>}`]?: Snippet;
  } & Omit<HTMLAttributes<HTMLElement>, 'children' | 'placeholder'>;

type InferringProps<
  Item,
  Env,
  Field extends string,
  Keys extends Iterable<unknown>,
  Given,
  OwnKey,
  KeyField,
> = BinderListProps<Item, Env, Field, Keys, NoInfer<InferredTypes<Item, Given, OwnKey, KeyField>>> &
  Clues<Item, Given, OwnKey, KeyField>;

type InferringCoreProps<Item, Env, Field extends string, Given, OwnKey, KeyField> = CoreListProps<
  Item,
  Env,
  Field,
  NoInfer<InferredTypes<Item, Given, OwnKey, KeyField>>
> &
  Clues<Item, Given, OwnKey, KeyField>;

/** The shape that Svelte's language tools give a generic component. */
export interface BinderListComponent {
  new <
    Item,
    Env = unknown,
    Field extends string = 'type',
    Keys extends Iterable<unknown> = Set<unknown>,
    Given = unknown,
    OwnKey = unknown,
    KeyField extends string = string,
  >(
    options: ComponentConstructorOptions<InferringProps<Item, Env, Field, Keys, Given, OwnKey, KeyField>>,
  ): SvelteComponent<InferringProps<Item, Env, Field, Keys, Given, OwnKey, KeyField>> & {
    $$bindings?: 'items' | 'selectedKeys' | 'element';
  };
  <
    Item,
    Env = unknown,
    Field extends string = 'type',
    Keys extends Iterable<unknown> = Set<unknown>,
    Given = unknown,
    OwnKey = unknown,
    KeyField extends string = string,
  >(
    internals: ComponentInternals,
    props: InferringProps<Item, Env, Field, Keys, Given, OwnKey, KeyField>,
  ): object;
}

export interface CoreListComponent {
  new <
    Item,
    Env = unknown,
    Field extends string = 'type',
    Given = unknown,
    OwnKey = unknown,
    KeyField extends string = string,
  >(
    options: ComponentConstructorOptions<InferringCoreProps<Item, Env, Field, Given, OwnKey, KeyField>>,
  ): SvelteComponent<InferringCoreProps<Item, Env, Field, Given, OwnKey, KeyField>> & {
    $$bindings?: 'items' | 'element';
  };
  <
    Item,
    Env = unknown,
    Field extends string = 'type',
    Given = unknown,
    OwnKey = unknown,
    KeyField extends string = string,
  >(
    internals: ComponentInternals,
    props: InferringCoreProps<Item, Env, Field, Given, OwnKey, KeyField>,
  ): object;
}
