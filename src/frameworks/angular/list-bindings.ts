import { Directive, input, output, VERSION } from '@angular/core';
import { expect } from '../../contract/expect.js';
import type { BinderList } from '../../index.js';
import type { InferredTypes } from '../common/inference.js';
import type { Extensions, FeatureName, ListEvents, ListListeners, PropertyName } from '../common/types.js';

export type Property<Item, Name extends PropertyName> = BinderList<Item>[Name] | null;

/** The types of the inputs that the keys and the events depend on. */
export interface Inputs<KeyOf = unknown, KeyField = unknown, Added = unknown, Paged = unknown> {
  keyOf: KeyOf;
  keyField: KeyField;
  extensions: Added;
  pager: Paged;
}

/** Angular's type checker infers `any` for an input that the template does not set. */
type GivenAmong<Given> = { [Name in keyof Given as 0 extends 1 & Given[Name] ? never : Name]: Given[Name] };

/** A directive cannot tell whether `items` is set, but without it or a pager, nothing is known of the items either. */
export type TypesOf<Item, Given extends Inputs> = InferredTypes<
  Item,
  GivenAmong<Given> & { items: unknown },
  Given['keyOf'] extends (item: never) => infer Key ? Key : unknown,
  Given['keyField']
>;

type EventOf<Item, Given extends Inputs, Name extends keyof ListEvents<Item, TypesOf<Item, Given>>> = ListEvents<
  Item,
  TypesOf<Item, Given>
>[Name];

/**
 * An input for each property of the core, and an output for each event. Angular needs each declared by name, and the
 * `implements` clause makes a missing one a compile error.
 */
@Directive()
export abstract class ListBindings<Item, Given extends Inputs> implements Record<
  Exclude<PropertyName, FeatureName> | keyof ListListeners<Item>,
  unknown
> {
  readonly items = input<Iterable<Item> | null>();
  readonly binders = input<Property<Item, 'binders'>>();
  readonly environment = input<unknown>();
  readonly typeField = input<Property<Item, 'typeField'>>();
  readonly keyField = input<(string & Given['keyField']) | null>();
  readonly keyOf = input<(((item: Item) => unknown) & Given['keyOf']) | null>();
  readonly equals = input<Property<Item, 'equals'>>();
  readonly orientation = input<Property<Item, 'orientation'>>();
  readonly anchor = input<Property<Item, 'anchor'>>();
  readonly gestures = input<Property<Item, 'gestures'>>();
  readonly clickAction = input<Property<Item, 'clickAction'>>();
  /** Features to add to the list. Create them once for each list, since a new object replaces the old one. */
  readonly extensions = input<(Extensions<Item> & Given['extensions']) | null>();
  /** How many of the first items a server renders as rows. Defaults to 0. */
  readonly serverRows = input<number | string | null>();

  /**
   * An output with the new array, after the user or an edit method has changed the items. It makes `[(items)]` work.
   */
  readonly itemsChange = output<Item[]>();

  readonly onItemClick = output<EventOf<Item, Given, 'item-click'>>({ alias: 'itemClick' });
  readonly onItemLongPress = output<EventOf<Item, Given, 'item-long-press'>>({ alias: 'itemLongPress' });
  readonly onItemAction = output<EventOf<Item, Given, 'item-action'>>({ alias: 'itemAction' });
  readonly onItemMove = output<EventOf<Item, Given, 'item-move'>>({ alias: 'itemMove' });
  readonly onItemTransfer = output<EventOf<Item, Given, 'item-transfer'>>({ alias: 'itemTransfer' });
  readonly onExpandedChange = output<EventOf<Item, Given, 'expanded-change'>>({ alias: 'expandedChange' });
  readonly onItemSwipe = output<EventOf<Item, Given, 'item-swipe'>>({ alias: 'itemSwipe' });
  readonly onGestureStart = output<EventOf<Item, Given, 'gesture-start'>>({ alias: 'gestureStart' });
  readonly onGestureEnd = output<EventOf<Item, Given, 'gesture-end'>>({ alias: 'gestureEnd' });
  readonly onAnimationsEnd = output<EventOf<Item, Given, 'animations-end'>>({ alias: 'animationsEnd' });
  readonly onFilterChange = output<EventOf<Item, Given, 'filter-change'>>({ alias: 'filterChange' });
  readonly onSelectionChange = output<EventOf<Item, Given, 'selection-change'>>({ alias: 'selectionChange' });
  readonly onRangeChange = output<EventOf<Item, Given, 'range-change'>>({ alias: 'rangeChange' });
  /**
   * The element's `items-change` event. It is `itemsShown` in a template, because `[(items)]` needs the name
   * `itemsChange`.
   */
  readonly onItemsChange = output<EventOf<Item, Given, 'items-change'>>({ alias: 'itemsShown' });
  readonly onLoadMore = output<EventOf<Item, Given, 'load-more'>>({ alias: 'loadMore' });
  readonly onRefreshRequest = output<EventOf<Item, Given, 'refresh-request'>>({ alias: 'refreshRequest' });
  readonly onLoadStateChange = output<EventOf<Item, Given, 'load-state-change'>>({ alias: 'loadStateChange' });
  readonly onBinderError = output<EventOf<Item, Given, 'binder-error'>>({ alias: 'binderError' });

  constructor() {
    expect(+VERSION.major > 18, 'Angular', '19 or later', VERSION.full);
  }
}
