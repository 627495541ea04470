import { Directive, input, output } from '@angular/core';
import type { BinderList } from '../../index.js';
import type { Pager } from '../../paging/index.js';
import type { CanDrop, FeatureName } from '../common/types.js';
import type { Inputs, Property, TypesOf } from './list-bindings.js';
import { ListDirective } from './list-directive.js';
import { RowTemplates } from './row-templates.js';

/** An attribute without a value reaches an input as an empty string, and any other attribute as its text. */
type Flag = boolean | '' | null;
type Amount = number | string | null;

/**
 * The directive of `<binder-list>`, exported to templates as `binderList`. It supports `[(items)]` and
 * `[(selectedKeys)]`, and takes its rows from the `ng-template[binderRow]` elements inside it. Each event has an
 * output, such as `(itemClick)` for `item-click`. That of `items-change` is `(itemsShown)`.
 */
@Directive({ selector: 'binder-list', exportAs: 'binderList', providers: [RowTemplates] })
export class BinderListDirective<
  Item,
  Keys extends Iterable<unknown> = Set<unknown>,
  KeyOf = unknown,
  KeyField extends string = string,
  Added = unknown,
  Paged = unknown,
>
  extends ListDirective<
    Item,
    BinderList<Item, TypesOf<Item, Inputs<KeyOf, KeyField, Added, Paged>>['key']>,
    Inputs<KeyOf, KeyField, Added, Paged>
  >
  implements Record<FeatureName, unknown>
{
  readonly pager = input<(Pager<Item> & Paged) | null>();
  readonly selectedKeys = input<Keys | null>();
  readonly filter = input<Property<Item, 'filter'>>();
  readonly layout = input<Property<Item, 'layout'>>();
  readonly columns = input<Amount>();
  readonly minColumnSize = input<Amount>();
  readonly scroller = input<Property<Item, 'scroller'>>();
  readonly stickyHeader = input<Flag>();
  readonly animated = input<Flag>();
  readonly animation = input<Property<Item, 'animation'>>();
  readonly hasMore = input<Flag>();
  readonly loadMore = input<Property<Item, 'loadMore'>>();
  readonly messages = input<Property<Item, 'messages'>>();
  readonly selection = input<Property<Item, 'selection'>>();
  readonly checkboxes = input<Flag>();
  readonly canSelect = input<Property<Item, 'canSelect'>>();
  readonly textOf = input<Property<Item, 'textOf'>>();
  readonly reorderable = input<Flag>();
  readonly canMove = input<Property<Item, 'canMove'>>();
  readonly canDrop = input<CanDrop<Item, TypesOf<Item, Inputs<KeyOf, KeyField, Added, Paged>>> | null>();
  readonly swipe = input<Property<Item, 'swipe'>>();
  readonly canSwipe = input<Property<Item, 'canSwipe'>>();
  readonly pullToRefresh = input<Flag>();
  readonly refreshing = input<Flag>();

  /** An output with the new keys, as the kind of collection that was given. It makes `[(selectedKeys)]` work. */
  readonly selectedKeysChange = output<Keys>();
}
