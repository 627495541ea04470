import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { makeItems, mountList, record, renderedRows, sizedBinder } from '../support/list.js';
import { assign, mountWith, numbered, spyBinder, texts, viewAt } from './helpers.js';

describe('a binder', () => {
  it('looks its parts up once per view, and gets that host in every call', async () => {
    const seen = { bind: new Set(), unbind: new Set(), destroy: new Set() };
    const hosts = [];
    const binder = spyBinder('row', {
      host: (view) => hosts[hosts.push({ view }) - 1],
      bind: (_item, host) => seen.bind.add(host),
      unbind: (host) => seen.unbind.add(host),
      destroy: (host) => seen.destroy.add(host),
    });
    const { list } = await mountWith(binder, numbered(1000));
    await list.scrollToIndex(500);
    list.remove();
    await list.updateComplete;
    expect(hosts).to.have.length(binder.count('create'));
    for (const got of Object.values(seen)) expect([...got]).to.have.members(hosts);
  });

  it('is called in the order create, (bind, unbind)*, destroy, whatever happens to the list', async () => {
    const binder = spyBinder();
    const { list } = await mountWith(binder, numbered(1000));
    const steps = [
      () => list.scrollToIndex(300),
      () => list.removeItems(301, 3),
      () => list.replaceItem(302, { ...list.items[302] }),
      () => list.refresh(),
      () => (list.environment = {}),
      () => (list.items = list.items.toReversed()),
      () => (list.layout = 'grid'),
      () => (list.items = numbered(3)),
      () => list.remove(),
    ];
    for (const step of steps) await Promise.all([step(), list.updateComplete]);
    const lives = Map.groupBy(binder.calls, ([, view]) => view);
    expect(lives.size).to.be.within(10, 60);
    for (const calls of lives.values()) {
      expect(calls.map(([method]) => method).join(' ')).to.match(/^create( bind unbind)+ destroy$/);
      for (let at = 1; at < calls.length - 1; at += 2) expect(calls[at + 1][2]).to.equal(calls[at][2]);
    }
  });

  it('may be an instance of a class with private fields', async () => {
    class Greeter {
      #greeting = 'Hello';
      create = () => document.createElement('p');
      bind(name, view) {
        view.textContent = `${this.#greeting}, ${name}`;
      }
    }
    const { list } = await mountWith(new Greeter(), ['Ada']);
    expect(texts(list)).to.eql(['Hello, Ada']);
  });

  it('is flushed after the whole batch is bound, and measured after that', async () => {
    const order = [];
    const binder = spyBinder('row', {
      bind: () => order.push('bind'),
      flush(view) {
        order.push('flush');
        view.style.height = '70px';
      },
    });
    const { list } = await mountWith(binder, numbered(2));
    expect(order).to.eql(['bind', 'bind', 'flush', 'flush']);
    expect(renderedRows(list)[1].start).to.equal(70);
  });
});

describe('a row', () => {
  it('has a live index, without a rebind', async () => {
    const binder = spyBinder();
    const { list } = await mountWith(binder, numbered(3));
    const row = binder.rowFor(1);
    list.insertItems(0, [{ id: 'a' }, { id: 'b' }]);
    await list.updateComplete;
    expect(binder.rowFor(1)).to.equal(row);
    expect(row).to.include({ index: 3, key: 1, selected: false });
  });

  it('has the previous item only when the same item changed', async () => {
    const binder = spyBinder();
    const items = numbered(100);
    const { list } = await mountWith(binder, items);
    expect(binder.rowFor(1).previous).to.equal(undefined);
    await assign(list, { items: items.with(1, { id: 1, name: 'new' }) });
    expect(binder.rowFor(1).previous).to.equal(items[1]);
    list.refresh(1);
    await list.updateComplete;
    expect(binder.rowFor(1).previous).to.equal(undefined);
    await list.scrollToIndex(50);
    expect(binder.rowFor(50).previous).to.equal(undefined);
  });

  it('aborts its signal at unbind, also one that is first asked for afterwards', async () => {
    const binder = spyBinder();
    const { list } = await mountWith(binder, numbered(2));
    const [first, second] = [binder.rowFor(0), binder.rowFor(1)];
    const { signal } = first;
    expect(signal.aborted).to.equal(false);
    list.refresh();
    await list.updateComplete;
    expect([signal, second.signal, binder.rowFor(0).signal].map(({ aborted }) => aborted)).to.eql([true, true, false]);
  });

  it('keeps its state with the key, through recycling and new items', async () => {
    const binder = spyBinder();
    const { list } = await mountWith(binder, numbered(1000));
    binder.rowFor(2).state.expanded = true;
    await list.scrollToIndex(500);
    for (const { key } of renderedRows(list)) expect(binder.rowFor(key).state).to.eql({});
    list.items = numbered(1000).toReversed();
    await list.scrollToKey(2);
    expect(binder.rowFor(2).state).to.eql({ expanded: true });
  });

  it('keeps the state of an item that is its own key', async () => {
    const binder = spyBinder();
    const items = [{ name: 'a' }, 'b'];
    const { list } = await mountWith(binder, items);
    items.forEach((item, at) => (binder.rowFor(item).state.at = at));
    await assign(list, { items: [] });
    await assign(list, { items });
    expect(items.map((item) => binder.rowFor(item).state.at)).to.eql([0, 1]);
  });

  it('still speaks of its own item after its view has gone to another', async () => {
    const binder = spyBinder();
    const { list } = await mountWith(binder, numbered(1000));
    const actions = record(list, 'item-action');
    const { dispatch } = binder.rowFor(2);
    await list.scrollToIndex(500);
    dispatch('saved', 7);
    expect(actions).to.eql([{ action: 'saved', data: 7, item: { id: 2 }, index: 2, key: 2 }]);
  });
});

describe('the environment', () => {
  const buttonBinder = () =>
    spyBinder('row', {
      create: () => Object.assign(document.createElement('button'), { textContent: 'Act' }),
      bind: (item, button) => (button.dataset.action = item.action),
    });

  it('reaches binders, and a new one rebinds the rendered rows', async () => {
    const binder = spyBinder('row', { bind: (_item, view, row) => (view.textContent = row.environment.unit) });
    const { list } = await mountWith(binder, numbered(2), { environment: { unit: 'km' } });
    expect(texts(list)).to.eql(['km', 'km']);
    await assign(list, { environment: { unit: 'mi' } });
    expect(texts(list)).to.eql(['mi', 'mi']);
    expect(binder.count('create')).to.equal(2);
  });

  it("has its method called by dispatch(), as a method, with the item and the action's data", async () => {
    class App {
      #calls = [];
      rate(...parameters) {
        this.#calls.push(parameters);
      }
      get calls() {
        return this.#calls;
      }
    }
    const binder = spyBinder();
    const { list } = await mountWith(binder, numbered(2), { environment: new App() });
    binder.rowFor(1).dispatch('rate', 5);
    expect(list.environment.calls).to.eql([[{ id: 1 }, 5]]);
  });

  it('hears of a click on [data-action], which is no item-click, unless the event is prevented', async () => {
    const followed = [];
    const environment = { follow: ({ id }) => followed.push(id) };
    const { list } = await mountWith(buttonBinder(), [{ id: 7, action: 'follow' }], { environment });
    const clicks = record(list, 'item-click');
    await click(viewAt(list, 0));
    list.addEventListener('item-action', (event) => event.preventDefault());
    await click(viewAt(list, 0));
    expect(followed).to.eql([7]);
    expect(clicks).to.be.empty;
  });

  it('is left alone by actions that the app defined no method for', async () => {
    const binder = spyBinder();
    const environment = new (class {
      title = 'text';
    })();
    const { list } = await mountWith(binder, numbered(1), { environment });
    const actions = record(list, 'item-action');
    const names = ['missing', 'title', 'constructor', '__defineGetter__'];
    for (const name of names) binder.rowFor(0).dispatch(name);
    expect(actions.map(({ action }) => action)).to.eql(names);
  });
});

describe('row.index', () => {
  it('has the rows that read it bound again when it changes, and no others', async () => {
    const binder = sizedBinder();
    const bind = (item, view, row) => binder.bind({ ...item, text: item.id % 2 ? `${row.index + 1}` : '-' }, view);
    const list = await mountList({ items: makeItems(5), binder: { ...binder, bind } });
    binder.log.bound.length = 0;
    list.insertItems(2, makeItems(1, { firstId: 51 }));
    await list.updateComplete;
    expect(renderedRows(list).map(({ element }) => element.textContent)).to.eql(['-', '2', '3', '-', '5', '-']);
    expect(binder.log.bound).to.have.members([51, 3]);
  });
});
