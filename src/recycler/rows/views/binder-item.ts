/**
 * The list wraps each row in a `<binder-item>`, and the binder's view is its child. The list sets these attributes on
 * it, for your style sheets to select.
 *
 * @tagname binder-item
 * @attr {boolean} first - It shows the first item.
 * @attr {boolean} last - It shows the last item.
 * @attr {boolean} placeholder - It stands in for an item that is not loaded yet.
 * @attr {boolean} failed - Its item could not be shown. It takes no room.
 * @attr {boolean} sticky - It is a sticky header.
 * @attr {boolean} pinned - It is the sticky header that is now pinned at the start of the viewport.
 * @attr {boolean} selected - Its item is selected.
 * @attr {boolean} active - It is the active option of a `combobox()`.
 * @attr {boolean} found - It holds the current match of `findInPage()`.
 * @attr {boolean} dragging - It is being moved, with a pointer or the keyboard.
 * @attr {'start' | 'end'} swiping - It is being swiped in this direction.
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
