import { Directive, input, output } from '@angular/core';
import type { BinderList, BinderListEventMap } from '../../index.js';
import type { Pager } from '../../paging/index.js';
import type { ListListeners, PropertyName } from '../common/types.js';

type Property<Item, Name extends PropertyName> = BinderList<Item>[Name] | null;

/** An attribute without a value reaches an input as an empty string, and any other attribute as its text. */
type Flag = boolean | '' | null;
type Amount = number | string | null;

type EventOf<Item, Name extends keyof BinderListEventMap<Item>> = BinderListEventMap<Item>[Name];

/**
 * An input for each property of the element, and an output for each event. Angular needs each declared by name, and the
 * `implements` clause makes a missing one a compile error.
 */
@Directive()
export abstract class ListBindings<Item, Keys extends Iterable<unknown>> implements Record<
  PropertyName | keyof ListListeners<Item>,
  unknown
> {
  readonly items = input<Iterable<Item> | null>();
  readonly pager = input<Pager<Item> | null>();
  readonly selectedKeys = input<Keys | null>();
  readonly binders = input<Property<Item, 'binders'>>();
  readonly environment = input<unknown>();
  readonly typeField = input<Property<Item, 'typeField'>>();
  readonly keyField = input<Property<Item, 'keyField'>>();
  readonly keyOf = input<Property<Item, 'keyOf'>>();
  readonly equals = input<Property<Item, 'equals'>>();
  readonly filter = input<Property<Item, 'filter'>>();
  readonly layout = input<Property<Item, 'layout'>>();
  readonly orientation = input<Property<Item, 'orientation'>>();
  readonly columns = input<Amount>();
  readonly minColumnSize = input<Amount>();
  readonly scroller = input<Property<Item, 'scroller'>>();
  readonly anchor = input<Property<Item, 'anchor'>>();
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
  readonly canDrop = input<Property<Item, 'canDrop'>>();
  readonly swipe = input<Property<Item, 'swipe'>>();
  readonly canSwipe = input<Property<Item, 'canSwipe'>>();
  readonly pullToRefresh = input<Flag>();
  readonly refreshing = input<Flag>();
  readonly gestures = input<Property<Item, 'gestures'>>();
  readonly clickAction = input<Property<Item, 'clickAction'>>();

  /** The new array, after the user or an edit has changed the items. It makes `[(items)]` work. */
  readonly itemsChange = output<Item[]>();
  /** The new keys, as the kind of collection that was given. It makes `[(selectedKeys)]` work. */
  readonly selectedKeysChange = output<Keys>();

  readonly onItemClick = output<EventOf<Item, 'item-click'>>({ alias: 'itemClick' });
  readonly onItemLongPress = output<EventOf<Item, 'item-long-press'>>({ alias: 'itemLongPress' });
  readonly onItemAction = output<EventOf<Item, 'item-action'>>({ alias: 'itemAction' });
  readonly onItemMove = output<EventOf<Item, 'item-move'>>({ alias: 'itemMove' });
  readonly onItemSwipe = output<EventOf<Item, 'item-swipe'>>({ alias: 'itemSwipe' });
  readonly onGestureStart = output<EventOf<Item, 'gesture-start'>>({ alias: 'gestureStart' });
  readonly onGestureEnd = output<EventOf<Item, 'gesture-end'>>({ alias: 'gestureEnd' });
  readonly onAnimationsEnd = output<EventOf<Item, 'animations-end'>>({ alias: 'animationsEnd' });
  readonly onFilterChange = output<EventOf<Item, 'filter-change'>>({ alias: 'filterChange' });
  readonly onSelectionChange = output<EventOf<Item, 'selection-change'>>({ alias: 'selectionChange' });
  readonly onRangeChange = output<EventOf<Item, 'range-change'>>({ alias: 'rangeChange' });
  /**
   * The element's `items-change` event. It is `itemsShown` in a template, because `[(items)]` needs the name
   * `itemsChange`.
   */
  readonly onItemsChange = output<EventOf<Item, 'items-change'>>({ alias: 'itemsShown' });
  readonly onLoadMore = output<EventOf<Item, 'load-more'>>({ alias: 'loadMore' });
  readonly onRefreshRequest = output<EventOf<Item, 'refresh-request'>>({ alias: 'refreshRequest' });
  readonly onLoadStateChange = output<EventOf<Item, 'load-state-change'>>({ alias: 'loadStateChange' });
  readonly onBinderError = output<EventOf<Item, 'binder-error'>>({ alias: 'binderError' });
}
