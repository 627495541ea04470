// What the tests that compare the list with a plain one share.
import { fixtureSync } from '@open-wc/testing';
import { createList, frames, restsAfter, rowWithId, sizedBinder } from '../support/list.js';
import { scrollPosition, setScrollPosition } from '../support/screen.js';

export { span as range } from '../interaction/helpers.js';

/** A sized binder whose views hold `markup`, which it never touches. Like a component, a view knows its `item`. */
export function markupBinder(markup, options) {
  const binder = sizedBinder();
  return {
    ...binder,
    create: () => Object.assign(binder.create(), { innerHTML: markup }),
    bind(item, view) {
      view.item = item;
      view.dataset.id = item.id;
      view.style.setProperty('--size', `${item.size}px`);
    },
    ...options,
  };
}

export const partOf = (list, id, selector) => rowWithId(list, id).element.querySelector(selector);

export const viewOf = (list, id) => partOf(list, id, '[data-id]');

export const scrollBy = (list, distance) =>
  restsAfter(list, () => setScrollPosition(list, scrollPosition(list) + distance));

/** Goes to each index in turn, so that every view that can be reused is. */
export async function visit(list, ...indices) {
  for (const index of indices) {
    await list.scrollToIndex(index);
    await frames(2);
  }
}

/** Mounts a list in place of the `<slot>` in `markup`. */
export async function mountIn(markup, options) {
  const list = createList(options);
  fixtureSync(markup).querySelector('slot').replaceWith(list);
  await list.updateComplete;
  return list;
}

export function addStyle(css) {
  fixtureSync('<div></div>').append(Object.assign(document.createElement('style'), { textContent: css }));
}
