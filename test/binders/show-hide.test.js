import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  BinderRegistry,
  composeBinders,
  elementBinder,
  litBinder,
  nestedBinder,
  templateBinder,
} from '../../src/index.ts';
import { centerOf, mouse } from '../support/input.js';
import {
  makeItems,
  painted,
  prepared,
  renderedRows,
  restsAfter,
  sizedBinder,
  until,
  visibleRows,
} from '../support/list.js';
import { assign, messagesOf, mount, mountWith, numbered, spyBinder } from './helpers.js';

const sorted = (keys) => keys.toSorted((a, b) => a - b);
const visibleKeys = (list) => sorted(visibleRows(list).map(({ key }) => key));

/** Hooks that keep the rows that are shown. `keys()` fails if any call so far was out of turn. */
function watcher() {
  const shown = new Map();
  const log = [];
  const faults = [];
  const hooks = {
    show(host, row) {
      if (shown.has(row) || row.signal.aborted) faults.push(`show ${row.key}`);
      shown.set(row, host);
      log.push(`show ${row.key}`);
    },
    hide(host, row) {
      if (shown.get(row) !== host || row.signal.aborted) faults.push(`hide ${row.key}`);
      shown.delete(row);
      log.push(`hide ${row.key}`);
    },
  };
  const keys = () => (expect(faults).to.eql([]), sorted([...shown.keys()].map(({ key }) => key)));
  return { hooks, log, shown, keys };
}

async function setUp(options) {
  const seen = watcher();
  const { list } = await mountWith(sizedBinder(seen.hooks), makeItems(1000), options);
  return { list, ...seen };
}

describe('show and hide', () => {
  for (const [name, options] of Object.entries({
    'a list': {},
    'a horizontal list': { orientation: 'horizontal' },
    masonry: { layout: 'masonry', columns: 3 },
    'a list that the page scrolls': { scroller: 'ancestor', style: 'height: auto' },
  })) {
    it(`follow the viewport of ${name}, not its margins`, async () => {
      const { list, keys } = await setUp(options);
      await prepared(list);
      expect(renderedRows(list).length).to.be.above(keys().length);
      expect(keys()).to.eql(visibleKeys(list));
      const delta = options.orientation ? { deltaX: 130 } : { deltaY: 130 };
      await restsAfter(list, () => mouse.wheel(centerOf(list).x, 200, delta));
      expect(keys()).to.eql(visibleKeys(list)).and.not.include(0);
      await list.scrollToIndex(700);
      expect(keys()).to.eql(visibleKeys(list)).and.include(700);
      await list.scrollToIndex(0);
    });
  }

  it('follow edits, and leave alone the rows that only move', async () => {
    const { list, keys, log } = await setUp({ animated: true });
    log.length = 0;
    list.removeItems(1);
    await list.updateComplete;
    expect(log.filter((entry) => entry.startsWith('hide'))).to.eql(['hide 1']);
    await until(() => !list.getAnimations({ subtree: true }).length);
    expect(keys()).to.eql(visibleKeys(list));
  });

  it('enclose the unbind and bind of a row that is bound again', async () => {
    const { hooks, log } = watcher();
    const binder = spyBinder('row', { ...hooks, bind: () => log.push('bind'), unbind: () => log.push('unbind') });
    const { list } = await mountWith(binder, numbered(1));
    list.refresh(0);
    await list.updateComplete;
    expect(log).to.eql(['bind', 'show 0', 'hide 0', 'unbind', 'bind', 'show 0']);
  });

  it('follow a list that is hidden, shown, moved and disconnected', async () => {
    const { list, keys, log } = await setUp();
    const all = keys();
    list.parentNode.hidden = true;
    await until(() => !keys().length);
    list.parentNode.hidden = false;
    await until(() => keys().length);
    log.length = 0;
    list.parentNode.append(list);
    await painted();
    expect([keys(), log]).to.eql([all, []]);
    list.remove();
    await painted();
    expect(keys()).to.eql([]);
  });

  it('count a pinned header as in view, and a focused row that was scrolled away as not', async () => {
    const { hooks, keys } = watcher();
    const items = makeItems(300).map((item) => (item.id % 100 ? item : { ...item, type: 'header' }));
    const register = Object.entries({ header: sizedBinder({ ...hooks, sticky: true }), '*': sizedBinder(hooks) });
    const { list } = await mount({ register, items, selection: 'single' });
    renderedRows(list)[1].element.focus();
    for (const index of [50, 150]) {
      await list.scrollToIndex(index);
      expect(keys())
        .to.eql(visibleKeys(list))
        .and.include(index - 50);
    }
  });

  it('stay paired when they throw, and are not called for a row whose bind threw', async () => {
    const { hooks, keys } = watcher();
    const throwing = (hook) => (host, row) => {
      hooks[hook](host, row);
      throw new Error('boom');
    };
    const bind = ({ id }) => expect(id).not.to.equal(1);
    const binder = spyBinder('row', { bind, show: throwing('show'), hide: throwing('hide') });
    const { list, errors } = await mountWith(binder, numbered(3));
    expect(keys()).to.eql([0, 2]);
    await assign(list, { items: [] });
    expect([keys(), binder.count('unbind')]).to.eql([[], 3]);
    expect(messagesOf(errors).map((message) => message.split(' ')[1])).to.eql(['bind()', 'show()', 'hide()']);
  });

  it('may change the list', async () => {
    const { hooks, keys } = watcher();
    const show = (view, row) => {
      hooks.show(view, row);
      const list = view.closest('binder-list');
      if (row.key === 1) Object.assign(list, { items: numbered(2, (id) => ({ id: id + 10 })) }).performUpdate();
    };
    await mountWith(spyBinder('row', { ...hooks, show }), numbered(5));
    expect(keys()).to.eql([10, 11]);
  });

  it('call a hide that has no show', async () => {
    const hidden = [];
    const { list } = await mountWith(spyBinder('row', { hide: (_view, row) => hidden.push(row.key) }), numbered(100));
    await restsAfter(list, () => (list.scrollTop = 90));
    expect(hidden).to.eql([0, 1]);
  });
});

describe('show and hide of the binder helpers', () => {
  const template = Object.assign(document.createElement('template'), { innerHTML: '<p>{{id}}</p>' });
  const binders = new BinderRegistry().register('*', sizedBinder());
  const sizeRows = '<style>binder-item > * { display: block; height: 40px; margin: 0 }</style>';

  for (const [name, create] of Object.entries({
    litBinder: (hooks) => litBinder(({ id }) => html`${id}`, hooks),
    elementBinder: (hooks) => elementBinder('p', 'item', hooks),
    templateBinder: (hooks) => templateBinder(template, hooks),
    nestedBinder: (hooks) => nestedBinder({ items: () => makeItems(3), binders, ...hooks }),
  })) {
    it(`get the view from ${name}`, async () => {
      const { hooks, keys, shown } = watcher();
      const { list } = await mountWith(create(hooks), numbered(100), { html: sizeRows });
      await list.scrollToIndex(50);
      expect(keys()).to.eql(visibleKeys(list)).and.include(50);
      for (const [{ key }, view] of shown)
        expect(visibleRows(list).find((row) => row.key === key).element).to.equal(view.parentNode);
    });
  }

  it('reach each part of composeBinders with its own host, whatever the others do', async () => {
    const { hooks, keys, shown } = watcher();
    const boom = () => expect.fail('boom');
    const binder = composeBinders(
      spyBinder('a', { show: boom, hide: boom }),
      spyBinder('b'),
      litBinder(() => 'c', hooks),
    );
    const { list } = await mountWith(binder, numbered(100));
    await list.scrollToIndex(50);
    expect(keys()).to.eql(visibleKeys(list)).and.include(50);
    expect([...new Set([...shown.values()].map((view) => view.textContent))]).to.eql(['c']);
  });

  it('count the rows of a nested list only while its outer row is in view', async () => {
    const { hooks, keys } = watcher();
    const binder = nestedBinder({
      items: ({ id }) => makeItems(20, { firstId: id * 100, size: 150 }),
      binders: new BinderRegistry().register('*', sizedBinder(hooks)),
      setUp: (inner) => (inner.style.height = '100px'),
    });
    const { list } = await mountWith(binder, numbered(100));
    const expected = () => visibleKeys(list).flatMap((id) => [0, 1, 2].map((at) => id * 100 + at));
    await prepared(list);
    expect(keys()).to.eql(expected());
    for (const top of [150, 3000]) {
      await restsAfter(list, () => (list.scrollTop = top));
      expect(keys()).to.eql(expected()).and.not.include(0);
    }
    list.remove();
    await painted();
    expect(keys()).to.eql([]);
  });
});
