import { BinderListCore } from '../../element/binder-list-core.js';
import { SettingsElement } from '../../element/settings-element.js';
import { featureProperties } from '../../element/tag/feature-names.js';
import type { BinderListEventMap } from '../../index.js';

function settersOf(prototype: object): string[] {
  if (prototype === SettingsElement.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { set }]) => set);
  return [...own.map(([name]) => name), ...settersOf(Object.getPrototypeOf(prototype))];
}

/** The properties of the whole element that can be assigned. */
export const propertyNames: readonly string[] = [...featureProperties, ...settersOf(BinderListCore.prototype)];

/** Vue and Svelte set `selectedKeys` in an effect of its own, so that a change of another prop compares no keys. */
export const namesBesideKeys: readonly string[] = propertyNames.filter((name) => name !== 'selectedKeys');

/** The props that every adapter has besides the element's properties. */
export const adapterProps = ['rowOptions', 'extensions', 'serverRows'];

/** The element's named slots. */
export const slotNames = ['header', 'footer', 'empty', 'loading', 'error', 'swipe-start', 'swipe-end'] as const;

export type SlotName = (typeof slotNames)[number];

/** `swipe-end` as a prop is `swipeEnd`. */
export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The listener prop for each event. Leaving an event out is a compile error. */
export const listenerNames = {
  'item-click': 'onItemClick',
  'item-long-press': 'onItemLongPress',
  'item-action': 'onItemAction',
  'item-move': 'onItemMove',
  'item-transfer': 'onItemTransfer',
  'expanded-change': 'onExpandedChange',
  'item-swipe': 'onItemSwipe',
  'gesture-start': 'onGestureStart',
  'gesture-end': 'onGestureEnd',
  'animations-end': 'onAnimationsEnd',
  'filter-change': 'onFilterChange',
  'selection-change': 'onSelectionChange',
  'range-change': 'onRangeChange',
  'items-change': 'onItemsChange',
  'load-more': 'onLoadMore',
  'refresh-request': 'onRefreshRequest',
  'load-state-change': 'onLoadStateChange',
  'binder-error': 'onBinderError',
} satisfies Record<keyof BinderListEventMap<unknown>, string>;

const listProps = new Set([...propertyNames, ...adapterProps, ...Object.values(listenerNames)]);

/** The props that are neither a property nor a listener of the element, nor among the `adapterProps`. */
export function otherProps(props: object): [name: string, value: unknown][] {
  const names = Object.keys(props).filter((name) => !listProps.has(name));
  return names.map((name) => [name, Reflect.get(props, name)]);
}
