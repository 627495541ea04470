/**
 * The element around each view. The list owns it; the binder owns what is inside.
 *
 * @tagname binder-item
 * @attr {boolean} first - Shows the first item.
 * @attr {boolean} last - Shows the last item.
 * @attr {boolean} placeholder - Stands in for an item that is not loaded yet.
 * @attr {boolean} failed - Its item could not be shown. It takes no room.
 * @attr {boolean} sticky - Its binder is sticky.
 * @attr {boolean} pinned - It is the sticky row that is held at the viewport's start.
 * @attr {boolean} selected - Its item is selected.
 * @attr {boolean} active - It is the active option of a `combobox()`.
 * @attr {boolean} found - It holds the current match of `findInPage()`.
 * @attr {boolean} dragging - It is being moved, by a pointer or by keys.
 * @attr {'start' | 'end'} swiping - It is being swiped, and which way.
 * @slot - The binder's view.
 */
export class BinderItem extends ((globalThis.HTMLElement ?? Object) as typeof HTMLElement) {}

/** Defines the tag on first use, or a page that hides `:not(:defined)` elements would hide every row. */
export function defineBinderItem(): void {
  if (!customElements.get('binder-item')) customElements.define('binder-item', BinderItem);
}

export function createBinderItem(): BinderItem {
  defineBinderItem();
  return document.createElement('binder-item');
}

declare global {
  interface HTMLElementTagNameMap {
    'binder-item': BinderItem;
  }
}
