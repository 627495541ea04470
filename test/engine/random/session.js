// One list under random use, with the plain array that it must agree with.
import { fixtureSync } from '@open-wc/testing';
import fc from 'fast-check';
import { createList, makeItems, sizedBinder } from '../../support/list.js';

export const STEPS_PER_LIST = 100;

/** A binder that fails the test when a bind and its unbind do not alternate. */
function strictBinder(faults, open, options) {
  const binder = sizedBinder();
  return {
    ...options,
    create: binder.create,
    bind(item, view, row) {
      if (open.has(view)) faults.push(`item ${item.id} was bound over item ${open.get(view)}`);
      open.set(view, item.id);
      binder.bind(item, view);
      view.dataset.selected = row.selected;
    },
    unbind(view) {
      if (!open.delete(view)) faults.push('a view was unbound twice');
    },
  };
}

export class Session {
  faults = [];
  open = new Map();
  nextId = 0;
  size = [400, 400];

  constructor(seed) {
    const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 20 * STEPS_PER_LIST });
    this.below = (limit) => numbers.pop() % Math.max(1, limit);
    this.all = this.fresh(this.pick([0, 5, 60, 3000, 200_000]));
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

  registerWide(options) {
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

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  fresh(count) {
    const items = makeItems(count, { firstId: this.nextId });
    this.nextId += count;
    return items.map((item) => ({ ...item, size: item.size * 1.13, type: item.id % 23 ? undefined : 'wide' }));
  }

  /** An index that is mostly close to the screen, where edits matter. */
  someIndex() {
    const near = this.list.range.first + this.below(40) - 15;
    return Math.max(0, Math.min(this.below(3) ? near : this.below(this.all.length), this.all.length - 1));
  }

  setItems(all) {
    this.list.pager = undefined;
    this.list.items = this.all = all;
  }
}
