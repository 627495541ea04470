import { expect, fixtureSync } from '@open-wc/testing';
import { BinderRegistry } from '../../src/index.ts';
import { createList, painted, renderedRows } from '../support/list.js';
import { assign, mount, mountWith, numbered, spyBinder, texts } from './helpers.js';

const alive = (binder) => binder.count('create') - binder.count('destroy');

async function jumpAbout(list) {
  for (let index = 100; index < 1000; index += 100) await list.scrollToIndex(index);
}

describe('pools', () => {
  it('give each binder only its own views, and need no new ones once warm', async () => {
    const [even, odd] = [spyBinder('even'), spyBinder('odd')];
    const items = numbered(1000, (id) => ({ type: id % 2 ? 'odd' : 'even' }));
    const { list } = await mount({ register: Object.entries({ even, odd }), items });
    await jumpAbout(list);
    const created = even.count('create') + odd.count('create');
    await jumpAbout(list);
    expect(even.count('create') + odd.count('create')).to.equal(created);
    const evenViews = new Set(even.calls.map(([, view]) => view));
    expect(odd.calls.filter(([, view]) => evenViews.has(view))).to.be.empty;
  });

  for (const [poolSize, kept] of [
    [undefined, 32],
    [3, 3],
    [0, 0],
  ]) {
    it(`keep ${kept} idle views with a poolSize of ${poolSize}`, async () => {
      const binder = spyBinder('row', { poolSize });
      const { list } = await mountWith(binder, numbered(60), { style: 'height: 2400px' });
      expect(alive(binder)).to.equal(60);
      await assign(list, { items: [] });
      expect(alive(binder)).to.equal(kept);
    });
  }

  it('never show a second item in the view of a binder with recycle: false', async () => {
    const binder = spyBinder('row', { recycle: false });
    const { list } = await mountWith(binder, numbered(1000));
    await jumpAbout(list);
    const binds = binder.calls.filter(([method]) => method === 'bind');
    expect(new Set(binds.map(([, view]) => view)).size).to.equal(binds.length);
    expect(alive(binder)).to.equal(renderedRows(list).length);
  });

  it('stay bounded under a selector that makes a new binder for every item', async () => {
    const binder = spyBinder();
    const fresh = () => ({ ...binder });
    const { list } = await mountWith(fresh, numbered(5000));
    for (let index = 0; index < 5000; index += 100) await list.scrollToIndex(index);
    expect(alive(binder)).to.be.within(10, 150);
  });

  it('survive a move of the list, with its rows still bound', async () => {
    const binder = spyBinder();
    const { list } = await mountWith(binder, numbered(3));
    fixtureSync('<div></div>').append(list);
    await painted();
    expect(binder.calls).to.have.length(6);
  });
});

describe('lists that share a registry', () => {
  async function mountPair() {
    const binder = spyBinder();
    const binders = new BinderRegistry().register('*', binder);
    const lists = [numbered(5), []].map((items) => createList({ binder: null, binders, items }));
    fixtureSync('<div></div>').append(...lists);
    await Promise.all(lists.map((list) => list.updateComplete));
    return { binder, binders, lists };
  }

  it('pass views to each other', async () => {
    const { binder, lists } = await mountPair();
    await assign(lists[0], { items: [] });
    await assign(lists[1], { items: [...'abcde'] });
    expect(binder.count('create')).to.equal(5);
    await assign(lists[0], { items: ['z'] });
    await painted();
    expect(lists.map(texts)).to.eql([['row: z'], [...'abcde'].map((name) => `row: ${name}`)]);
  });

  it('all follow a change to it', async () => {
    const { binders, lists } = await mountPair();
    for (const list of lists) await assign(list, { items: ['a'] });
    binders.register(String, spyBinder('text'));
    await Promise.all(lists.map((list) => list.updateComplete));
    expect(lists.map(texts)).to.eql([['text: a'], ['text: a']]);
  });

  it('keep their own row state and environment', async () => {
    const { binder, lists } = await mountPair();
    binder.rowFor(0).state.seen = true;
    await assign(lists[1], { items: numbered(1), environment: 'second' });
    expect(binder.rowFor(0).environment).to.equal('second');
    expect(binder.rowFor(0).state).to.eql({});
  });

  it('destroy the views when the last of them leaves the page', async () => {
    const { binder, lists } = await mountPair();
    lists[0].remove();
    await painted();
    expect(alive(binder)).to.equal(5);
    lists[1].remove();
    await painted();
    expect(alive(binder)).to.equal(0);
  });
});
