import { expect } from '@open-wc/testing';
import { bindList, BinderRegistry, composeBinders, elementBinder, litBinder, templateBinder } from '../../src/index.ts';
import { frames, painted, renderedRows, visibleRows } from '../support/list.js';
import { assign, messagesOf, mount, mountWith, numbered, spyBinder, texts } from './helpers.js';

const cause = new Error('boom');
const boom = () => {
  throw cause;
};

/** Three items, of which the middle one is shown by `match`. */
function mountAround(match) {
  const items = numbered(3, (id) => (id === 1 ? { type: 'bad' } : {}));
  return mount({ register: Object.entries({ bad: match, '*': spyBinder() }), items });
}

function expectMiddleRowLost(list) {
  expect(texts(list)).to.eql(['row: 0', 'row: 2']);
  expect(renderedRows(list)[1].start).to.equal(40);
}

describe('a failure costs one row', () => {
  const throwers = {
    'create()': spyBinder('bad', { create: boom }),
    'host()': spyBinder('bad', { host: boom }),
    'bind()': spyBinder('bad', { bind: boom }),
    'a selector': boom,
    "litBinder's template": litBinder(boom),
  };
  for (const [name, match] of Object.entries(throwers)) {
    it(`when ${name} throws`, async () => {
      const { list, errors } = await mountAround(match);
      expectMiddleRowLost(list);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include({ item: list.items[1], index: 1 });
      expect(errors[0].error.cause).to.equal(cause);
      expect(errors[0].error.message).to.match(/index 1.*"bad".*boom/);
    });
  }

  const wrongResults = {
    'must be an element, but is "<p>"': spyBinder('bad', { create: () => '<p>' }),
    'must be an element, but is undefined': spyBinder('bad', { create() {} }),
    'create() and bind(), but is a Promise': async () => spyBinder(),
    'create() and bind(), but is "row"': () => 'row',
  };
  for (const [message, match] of Object.entries(wrongResults)) {
    it(`and says: ${message}`, async () => {
      const { list, errors } = await mountAround(match);
      expectMiddleRowLost(list);
      expect(messagesOf(errors).join()).to.contain(message);
    });
  }

  const badItems = {
    null: null,
    undefined,
    'an item whose every property throws': new Proxy({}, { get: boom }),
  };
  for (const [name, item] of Object.entries(badItems)) {
    it(`for ${name}`, async () => {
      const { list, errors } = await mountWith(spyBinder(), [{ id: 0 }, item, { id: 2 }]);
      expectMiddleRowLost(list);
      expect(errors.map(({ index }) => index)).to.include(1);
    });
  }

  it('for an unregistered type, and names the registered ones', async () => {
    const items = ['user', 'usr', 'user'].map((type, id) => ({ id, type }));
    const register = ['user', Date].map((type) => [type, spyBinder()]);
    const { list, errors } = await mount({ register, items });
    expectMiddleRowLost(list);
    expect(messagesOf(errors).join()).to.match(/index 1.*"usr".*"user", Date/);
    list.binders.register('usr', spyBinder('late'));
    await list.updateComplete;
    expect(texts(list)[1]).to.equal('late: 1');
  });

  it('until its item is mended, which is then bound in full', async () => {
    const seen = [];
    const binder = litBinder((item, row) => {
      seen.push(row.previous);
      return item.user.name;
    });
    const { list } = await mountWith(binder, [{ id: 1 }]);
    expect(texts(list)).to.eql([]);
    await assign(list, { items: [{ id: 1, user: { name: 'Ada' } }] });
    expect([texts(list), seen]).to.eql([['Ada'], [undefined, undefined]]);
  });
});

describe('a failure costs nothing else', () => {
  for (const method of ['unbind', 'destroy']) {
    it(`when ${method}() throws`, async () => {
      const { list, errors } = await mountWith(spyBinder('row', { recycle: false, [method]: boom }), numbered(3));
      await assign(list, { items: ['a'] });
      expect(texts(list)).to.eql(['row: a']);
      expect(messagesOf(errors)).to.have.length(1);
      expect(messagesOf(errors)[0]).to.contain(`${method}() failed`);
    });
  }

  for (const name of ['keyOf', 'equals']) {
    it(`when ${name}() throws`, async () => {
      const { list, errors } = await mountWith(spyBinder(), numbered(2), { [name]: boom });
      await assign(list, { items: numbered(2, () => ({ name: 'new' })) });
      expect(texts(list)).to.eql(['row: new', 'row: new']);
      expect(errors).to.have.length(1);
    });
  }

  for (const hook of [
    'setUp',
    'connected',
    'present',
    'beforePass',
    'rowAttached',
    'rowBound',
    'retains',
    'afterPass',
  ]) {
    it(`when an extension's ${hook}() throws, which turns it off`, async () => {
      const { list, errors } = await mountWith(spyBinder(), numbered(100));
      let calls = 0;
      list.use({ name: 'faulty', [hook]: () => boom(calls++) });
      list.items = numbered(200);
      await list.scrollToIndex(150);
      expect(visibleRows(list).map(({ index }) => index)).to.eql(numbered(10).map(({ id }) => 150 + id));
      expect(calls).to.equal(1);
      expect(messagesOf(errors).join()).to.match(/faulty.*boom/);
    });
  }

  it('for duplicate keys, whose rows are all shown, also after an update', async () => {
    const named = (names) => [...names].map((name) => ({ id: 1, name }));
    const { list, errors } = await mountWith(spyBinder(), named('ab'));
    expect(texts(list)).to.eql(['row: a', 'row: b']);
    await assign(list, { items: named('cab') });
    expect(texts(list)).to.eql(['row: c', 'row: a', 'row: b']);
    expect(errors).to.have.length(1);
    expect(messagesOf(errors)[0]).to.contain('the key 1 is a duplicate');
  });

  it('when every one of a million items fails, and is reported once', async () => {
    const binder = spyBinder('row', { bind: boom });
    const { list, errors } = await mountWith(binder, numbered(1_000_000));
    await painted();
    expect(errors).to.have.length(1);
    expect(binder.count('create')).to.be.below(2000);
    expect(texts(list)).to.eql([]);
  });

  it('when something other than an Error is thrown', async () => {
    for (const thrown of [undefined, 'text', Symbol('odd'), Object.create(null)]) {
      const { list, errors } = await mountAround(() => {
        throw thrown;
      });
      expectMiddleRowLost(list);
      expect(errors[0].error.cause).to.equal(thrown);
    }
  });

  it('and goes to the console unless it is prevented', async () => {
    const { list } = await mountWith(spyBinder(), []);
    const unheard = list.parentNode.appendChild(document.createElement('binder-list'));
    const logged = [];
    const { error } = console;
    console.error = (each) => logged.push(each.message);
    try {
      for (const each of [list, unheard]) await assign(each, { items: [null] });
    } finally {
      console.error = error;
    }
    expect(logged).to.have.length(1);
    expect(logged[0]).to.contain('an item cannot be null');
  });
});

describe('the page stays alive', () => {
  it('with a list that has no height, which warns once and names the fix', async () => {
    const warnings = [];
    const { warn } = console;
    console.warn = (message) => warnings.push(message);
    try {
      const { list } = await mountWith(spyBinder(), numbered(100_000), { style: 'height: auto' });
      await frames(3);
      await assign(list, { items: numbered(200_000) });
      expect(renderedRows(list).length).to.be.within(10, 200);
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/height.*scroller="ancestor"/);
  });

  it('with a binder that refreshes the list from every bind', async () => {
    const { list } = await mount({ items: null });
    let binds = 0;
    list.binders.register(
      '*',
      spyBinder('row', {
        bind() {
          binds++;
          list.refresh();
        },
      }),
    );
    list.items = numbered(1);
    await frames(2);
    list.remove();
    expect(binds).to.be.above(1);
  });

  it('with no binder at all', async () => {
    const { list, errors } = await mount({ items: numbered(10) });
    expect(texts(list)).to.eql([]);
    expect(messagesOf(errors).join()).to.contain('Registered types: none');
  });
});

describe('a value of the wrong kind', () => {
  const assignments = [
    ['items', Promise.resolve([]), 'an array or another iterable, but is a Promise'],
    ['items', 'text', 'but is "text"'],
    ['items', 5, 'but is 5'],
    ['items', { length: 2 }, 'but is an Object'],
    ['items', (async function* () {})(), 'an array or another iterable'],
    ['binders', {}, 'a BinderRegistry'],
    ['keyOf', 'id', 'a function'],
    ['equals', true, 'a function'],
    ['filter', /a/, 'a function'],
    ['typeField', 5, 'a string'],
  ];
  for (const [name, value, message] of assignments) {
    it(`for ${name} says "${message}" and leaves the list as it was`, async () => {
      const { list } = await mountWith(spyBinder(), ['a']);
      const before = list[name];
      expect(() => (list[name] = value)).to.throw(TypeError, message);
      await list.updateComplete;
      expect(list[name]).to.equal(before);
      expect(texts(list)).to.eql(['row: a']);
    });
  }

  const register = (type, binder) => new BinderRegistry().register(type, binder);
  const calls = [
    [() => register(undefined, spyBinder()), "a class, a string or '*'"],
    [() => register('', spyBinder()), "a class, a string or '*'"],
    [() => register(() => true, spyBinder()), "a class, a string or '*'"],
    [() => register('a'), 'create() and bind()'],
    [() => register('a', { bind() {} }), 'create() and bind()'],
    [() => litBinder('<b>'), 'a function'],
    [() => elementBinder(HTMLElement), 'a tag name'],
    [() => elementBinder('x-card', { sticky: true }), 'a property name'],
    [() => templateBinder('#row'), 'a <template> element'],
    [() => templateBinder(null), 'a <template> element'],
    [() => composeBinders(), 'one binder or more'],
    [() => composeBinders(spyBinder(), null), 'argument 2'],
    [() => bindList().items('abc'), 'an array or another iterable'],
    [() => bindList().on('item-click'), "on()'s listener must be a function"],
    [() => bindList().on(() => 1), "on()'s type must be the name of an event"],
    [() => bindList().use('sticky'), 'an extension must be an object'],
    [() => bindList().into(document.body), 'a <binder-list> element'],
  ];
  for (const [call, message] of calls) {
    it(`throws a TypeError from ${String(call).slice(6)}`, () => expect(call).to.throw(TypeError, message));
  }
});
