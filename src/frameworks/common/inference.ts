// What the props that a list is given say about its keys and its events. Where they leave a doubt, the types stay as wide
// as those of the element.

/** The types that a component infers from its props. Where nothing is inferred, they are as wide as this. */
export interface ListTypes {
  /** The key of an item. */
  key: unknown;
  /** `undefined` if an event may lack the array of all items, as it does with a pager. Otherwise `never`. */
  noItems: undefined;
  /** `undefined` if `canDrop` may get no target, as it does with `transferItems()`. Otherwise `never`. */
  noTarget: undefined;
}

/** TypeScript infers from both branches, so this finds the type of the props without restricting them. */
type PropsAs<Given> = [Given] extends [unknown] ? unknown : { [Name in keyof Given]: Given[Name] };

/**
 * Added to a component's props, this infers `Given`, their type. Two need a parameter of their own: TypeScript looks into
 * an inline `keyOf` only after the other props, and would widen the name in `keyField` to `string`.
 */
export type Clues<Item, Given, OwnKey, KeyField> = PropsAs<Given> & {
  keyOf?: (item: NoInfer<Item>) => OwnKey;
  keyField?: KeyField;
};

type Prop<Given, Name> = Name extends keyof Given ? Given[Name] : undefined;

/** `Then` if the prop may be set, and `Else` if it may be missing. */
type If<Value, Then, Else> =
  | ([Value] extends [null | undefined] ? never : Then)
  | ([Extract<Value, null | undefined>] extends [never] ? never : Else);

/** An object may have a field that its type does not name. */
type FieldKey<Item, Field> =
  Item[Field & keyof Item] | ([Field] extends [keyof Item] ? never : [Item] extends [string | number] ? Item : unknown);

type PagerIn<Extension> = Extension extends { readonly pager: infer Pager } ? Pager : never;
type PagersIn<Extensions> = Extensions extends readonly (infer Extension)[] ? PagerIn<Extension> : never;
type PagerOf<Given> = NonNullable<Prop<Given, 'pager'>> | PagersIn<Prop<Given, 'extensions'>>;
type PagerKey<Pager> = Pager extends { pendingEdits: readonly { key: infer Key }[] } ? Key : unknown;

/** `Then` if the list is given `items` and no pager. */
type IfArray<Given, Then, Else> = 'items' extends keyof Given ? ([PagerOf<Given>] extends [never] ? Then : Else) : Else;

/** The key of a list that has no rule of its own. */
type SourceKey<Item, Given> = [PagerOf<Given>] extends [never]
  ? IfArray<Given, FieldKey<Item, 'id'>, unknown>
  : | PagerKey<PagerOf<Given>>
    | If<Prop<Given, 'pager'>, never, 'items' extends keyof Given ? FieldKey<Item, 'id'> : never>;

type KeyOf<Item, Given, OwnKey, KeyField> = If<
  Prop<Given, 'keyOf'>,
  OwnKey,
  If<Prop<Given, 'keyField'>, FieldKey<Item, KeyField>, If<Prop<Given, 'key-field'>, unknown, SourceKey<Item, Given>>>
>;

/** An item whose key is missing is its own key. */
type Present<Key> = Key | If<Key, never, unknown>;

/** `Given` is `unknown` where an app names the type arguments itself, since nothing is inferred then. */
export interface InferredTypes<Item, Given, OwnKey, KeyField> extends ListTypes {
  key: NoInfer<Present<KeyOf<Item, Given, OwnKey, KeyField>>>;
  noItems: IfArray<Given, never, undefined>;
  noTarget: unknown extends Given ? undefined : 'extensions' extends keyof Given ? undefined : never;
}
