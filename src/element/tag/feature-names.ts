/** The properties that `BinderList` adds to its core, for code that must know them without importing the features. */
export const featureProperties = [
  'filter',
  'layout',
  'columns',
  'minColumnSize',
  'scroller',
  'stickyHeader',
  'animated',
  'animation',
  'pager',
  'hasMore',
  'loadMore',
  'messages',
  'selection',
  'checkboxes',
  'canSelect',
  'textOf',
  'reorderable',
  'canMove',
  'canDrop',
  'swipe',
  'canSwipe',
  'pullToRefresh',
  'refreshing',
  'selectedKeys',
] as const;

/** `minColumnSize` as an attribute is `min-column-size`. */
export function attributeOf(property: string): string {
  return property.replace(/[A-Z]/g, '-$&').toLowerCase();
}
