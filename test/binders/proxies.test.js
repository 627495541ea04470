// Frameworks wrap what an app stores in deep proxies. Vue's are the most common, and Alpine's are the same.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { reactive } from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { bindList, BinderRegistry, composeBinders, litBinder, templateBinder } from '../../src/index.ts';
import { assign, mount, mountWith, numbered, spyBinder, texts } from './helpers.js';

class User {
  constructor(id) {
    this.id = id;
  }
}

describe('behind a proxy', () => {
  it('items match their class, and are the same items as without it', async () => {
    const binder = spyBinder();
    const items = [new User(1), new User(2)];
    const { list } = await mount({ register: [[User, binder]], items: reactive(items) });
    binder.rowFor(2).state.seen = true;
    await assign(list, { items });
    expect(texts(list)).to.eql(['row: 1', 'row: 2']);
    expect([binder.count('create'), binder.rowFor(2).state.seen]).to.eql([2, true]);
  });

  for (const [kind, wrap] of Object.entries({ deep: reactive, plain: (target) => new Proxy(target, {}) })) {
    it(`a registry works (${kind})`, async () => {
      const binders = wrap(new BinderRegistry()).register('*', spyBinder('any'));
      const { list, errors } = await mount({ binders, items: [new User(1), 'a'] });
      binders.register(User, spyBinder('user'));
      await list.updateComplete;
      expect([texts(list), errors]).to.eql([['user: 1', 'any: a'], []]);
    });

    it(`a row works (${kind})`, async () => {
      const binder = spyBinder();
      const saved = [];
      const { list } = await mountWith(binder, numbered(2), {
        environment: wrap({ save: ({ id }) => saved.push(id) }),
      });
      const row = wrap(binder.rowFor(1));
      row.state.count = 1;
      row.dispatch('save');
      expect([row.index, row.signal.aborted, saved]).to.eql([1, false, [1]]);
      await assign(list, { items: [] });
      expect(row.signal.aborted).to.equal(true);
    });
  }

  it('binders and a builder work, and views are still recycled', async () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: '<p>t{{id}}</p>' });
    const spy = spyBinder();
    const parts = [templateBinder(template), litBinder(({ id }) => html` l${id} `), spy];
    const store = reactive({ binder: composeBinders(...reactive(parts)), builder: bindList().items(numbered(1000)) });
    const { list, errors } = await mount({});
    store.builder.binder('*', () => store.binder).into(list);
    for (const index of [100, 200, 300]) await list.scrollToIndex(index);
    expect([texts(list).includes('t300 l300 row: 300'), errors]).to.eql([true, []]);
    expect(spy.count('create')).to.be.below(25);
  });
});
