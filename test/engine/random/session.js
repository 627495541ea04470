// One list under random use, with the plain array that it must agree with.
import { fixtureSync } from '@open-wc/testing';
import { createList, sizedBinder } from '../../support/list.js';

/** The stored regressions depend on these very sizes and types, so this shares nothing with other tests. */
export function itemsFrom(firstId, count) {
  return Array.from({ length: count }, (_, at) => {
    const id = firstId + at;
    const size = (30 + ((Math.imul(id, 2654435761) >>> 0) % 61)) * 1.13;
    return { id, size, type: id % 23 ? undefined : 'wide' };
  });
}

/** A binder that fails the test when a bind and its unbind do not alternate. */
function strictBinder(faults, open, options) {
  return {
    ...options,
    create: sizedBinder().create,
    bind(item, view, row) {
      if (open.has(view)) faults.push(`item ${item.id} was bound over item ${open.get(view)}`);
      if ((view.touchedAs ?? item.id) !== item.id)
        faults.push(`item ${item.id} got the view of item ${view.touchedAs}`);
      open.set(view, item.id);
      view.style.setProperty('--size', `${item.size}px`);
      Object.assign(view.dataset, { id: item.id, selected: row.selected });
      // Like a binder that sets `innerHTML`, it replaces the element that a press may have begun on.
      view.querySelector('p')?.remove();
      view.insertAdjacentHTML('afterbegin', `<p style="height: 100%; margin: 0">Item ${item.id}</p>`);
    },
    unbind(view) {
      if (!open.delete(view)) faults.push('a view was unbound twice');
    },
  };
}

export class Session {
  faults = [];
  open = new Map();
  /** The text that was typed for each item, for as long as that item may come back. */
  typed = new Map();
  size = [400, 400];

  constructor(count) {
    this.all = itemsFrom(0, count);
    this.list = createList({ items: this.all, binder: strictBinder(this.faults, this.open), selection: 'multiple' });
    this.registerWide();
    this.list.addEventListener('binder-error', ({ detail }) => this.faults.push(detail.error.message));
    this.parent = fixtureSync('<div class="scroller"></div>');
    this.parent.append(this.list);
  }

  /** The model: what the list should be showing. */
  get shown() {
    return this.filter ? this.all.filter(this.filter) : this.all;
  }

  /** Forgets the text of the items that have left the array. */
  pruneTyped() {
    if (!this.typed.size) return;
    const ids = new Set(this.all.map(({ id }) => id));
    for (const id of this.typed.keys()) if (!ids.has(id)) this.typed.delete(id);
  }

  registerWide(options) {
    // Another binder makes other views.
    for (const { id, type } of this.all) if (type) this.typed.delete(id);
    this.list.binders.unregister('wide');
    this.list.binders.register(
      'wide',
      strictBinder(this.faults, this.open, { span: 'all', recycle: false, ...options }),
    );
  }

  /** Gives the size to whichever scrolls: the list, or its parent. */
  resize(width = this.size[0], height = this.size[1]) {
    const { list, parent } = this;
    const size = `width: ${width}px; height: ${height}px`;
    this.size = [width, height];
    parent.style.cssText = list.scroller === 'ancestor' ? `${size}; overflow: auto` : '';
    parent.dir = list.dir;
    if (list.scroller === 'self') Object.assign(list.style, { width: `${width}px`, height: `${height}px` });
    else Object.assign(list.style, { width: '', height: list.orientation === 'horizontal' ? '100%' : '' });
  }

  setItems(all) {
    this.list.pager = undefined;
    this.list.items = this.all = all;
  }
}
