import type { GestureOptions } from '../contract/list-host.js';
import { SettingsElement } from './settings-element.js';
import { anything, callback, choice, gestureSetting, text } from './settings.js';

/** The plain properties of `BinderListCore`. */
export abstract class CoreSettings<Item, Key> extends SettingsElement {
  static {
    this.defineSettings({
      environment: anything,
      typeField: text('type-field', 'type'),
      keyField: text('key-field', 'id'),
      keyOf: callback,
      equals: callback,
      orientation: choice('orientation', ['vertical', 'horizontal']),
      anchor: choice('anchor', ['start', 'end']),
      clickAction: text('click-action', ''),
      gestures: gestureSetting,
    });
  }

  /**
   * Any object of yours. Binders and selectors receive it, and `item-action` calls its methods. Assigning another
   * rebinds the rendered rows.
   */
  declare environment: unknown;
  /**
   * The field of an item whose value chooses its binder.
   * @attr type-field
   * @default 'type'
   */
  declare typeField: string;
  /**
   * The field that holds an item's key. An item without it is its own key.
   * @attr key-field
   * @default 'id'
   */
  declare keyField: string;
  /** Returns an item's key, in place of `keyField`. */
  declare keyOf?: (item: Item) => Key;
  /**
   * Returns whether two items with the same key have the same contents, so that the row need not be rebound.
   * @default Object.is
   */
  declare equals?: (previous: Item, item: Item) => boolean;
  /**
   * The scroll axis. A horizontal list follows `dir`.
   * @attr orientation
   * @default 'vertical'
   */
  declare orientation: 'vertical' | 'horizontal';
  /**
   * With `end`, the list starts at its end, as a chat does, and stays there as rows are added or grow until the user
   * scrolls away.
   * @attr anchor
   * @default 'start'
   */
  declare anchor: 'start' | 'end';
  /**
   * The name of the environment's method that `item-click` calls with the item, unless the event is prevented.
   * @attr click-action
   * @default ''
   */
  declare clickAction: string;
  /** The delay, thresholds and speeds of long presses, drags and swipes. */
  declare gestures?: GestureOptions;
}
