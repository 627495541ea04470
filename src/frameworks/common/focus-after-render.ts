import type { BinderList, ListContext } from '../../index.js';

/**
 * Makes `focus()` safe to call in an effect, where React and Svelte cannot render rows. If the rows are out of date,
 * the list takes the focus itself. It hands it on once they are rendered, unless something else has taken it by then.
 */
export function focusAfterRender(list: BinderList, delay: () => Promise<unknown> | undefined): void {
  const focus = list.focus.bind(list);
  let context: ListContext;
  // React runs the effects that are due before it renders rows, which is in the middle of a pass.
  let isInPass = false;
  list.use({
    name: 'focus after render',
    setUp: (given) => void (context = given),
    beforePass: () => void (isInPass = true),
    afterPass: () => void (isInPass = false),
  });

  const hasFocus = (): boolean => (list.getRootNode() as Document).activeElement === list;

  function dropTabIndex(): void {
    list.removeAttribute('tabindex');
    // This has the list decide again whether it is a tab stop.
    context.itemsChanged();
  }

  async function focusLater(options?: FocusOptions): Promise<void> {
    const lacksTabIndex = !list.hasAttribute('tabindex');
    if (lacksTabIndex) list.tabIndex = -1;
    HTMLElement.prototype.focus.call(list, options);
    if (lacksTabIndex && hasFocus()) list.addEventListener('blur', dropTabIndex, { once: true });
    else if (lacksTabIndex) dropTabIndex();
    await delay();
    if (hasFocus()) focus(options);
  }

  list.focus = (options): void => {
    const isOutOfDate = isInPass || list.isUpdatePending || context.viewport.isHidden || delay();
    if (isOutOfDate) void focusLater(options);
    else focus(options);
  };
}
