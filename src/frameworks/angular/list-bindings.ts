import { Directive, input, output } from '@angular/core';
import type { BinderList, BinderListEventMap } from '../../index.js';
import type { Extensions, FeatureName, ListListeners, PropertyName } from '../common/types.js';

export type Property<Item, Name extends PropertyName> = BinderList<Item>[Name] | null;

type EventOf<Item, Name extends keyof BinderListEventMap<Item>> = BinderListEventMap<Item>[Name];

/**
 * An input for each property of the core, and an output for each event. Angular needs each declared by name, and the
 * `implements` clause makes a missing one a compile error.
 */
@Directive()
export abstract class ListBindings<Item> implements Record<
  Exclude<PropertyName, FeatureName> | keyof ListListeners<Item>,
  unknown
> {
  readonly items = input<Iterable<Item> | null>();
  readonly binders = input<Property<Item, 'binders'>>();
  readonly environment = input<unknown>();
  readonly typeField = input<Property<Item, 'typeField'>>();
  readonly keyField = input<Property<Item, 'keyField'>>();
  readonly keyOf = input<Property<Item, 'keyOf'>>();
  readonly equals = input<Property<Item, 'equals'>>();
  readonly orientation = input<Property<Item, 'orientation'>>();
  readonly anchor = input<Property<Item, 'anchor'>>();
  readonly gestures = input<Property<Item, 'gestures'>>();
  readonly clickAction = input<Property<Item, 'clickAction'>>();
  /** Features to add to the list. Create them once for each list, since a new object replaces the old one. */
  readonly extensions = input<Extensions>();
  /** How many of the first items a server renders as rows. Defaults to 0. */
  readonly serverRows = input<number | string | null>();

  /**
   * An output with the new array, after the user or an edit method has changed the items. It makes `[(items)]` work.
   */
  readonly itemsChange = output<Item[]>();

  readonly onItemClick = output<EventOf<Item, 'item-click'>>({ alias: 'itemClick' });
  readonly onItemLongPress = output<EventOf<Item, 'item-long-press'>>({ alias: 'itemLongPress' });
  readonly onItemAction = output<EventOf<Item, 'item-action'>>({ alias: 'itemAction' });
  readonly onItemMove = output<EventOf<Item, 'item-move'>>({ alias: 'itemMove' });
  readonly onItemTransfer = output<EventOf<Item, 'item-transfer'>>({ alias: 'itemTransfer' });
  readonly onExpandedChange = output<EventOf<Item, 'expanded-change'>>({ alias: 'expandedChange' });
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
