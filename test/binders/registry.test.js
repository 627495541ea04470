import { expect } from '@open-wc/testing';
import { BinderRegistry } from '../../src/index.ts';
import { assign, mount, numbered, spyBinder, texts } from './helpers.js';

class Animal {
  constructor(name, type) {
    Object.assign(this, { name, type });
  }
}
class Dog extends Animal {}
class Puppy extends Dog {}

const labelled = (...types) => types.map((type) => [type, spyBinder(type.name ?? type)]);

describe('a registry', () => {
  it('matches the nearest class, in any order of registration', async () => {
    const items = [new Animal('a'), new Dog('d'), new Puppy('p'), { name: 'o' }];
    for (const types of [labelled(Object, Animal, Dog), labelled(Dog, Animal, Object)]) {
      const { list } = await mount({ register: types, items });
      expect(texts(list)).to.eql(['Animal: a', 'Dog: d', 'Dog: p', 'Object: o']);
    }
  });

  it('matches primitives, falsy ones too', async () => {
    const { list } = await mount({ register: labelled(String, Number, Boolean), items: ['a', '', 1, 0, false] });
    expect(texts(list)).to.eql(['String: a', 'String:', 'Number: 1', 'Number: 0', 'Boolean: false']);
  });

  it("prefers a string to a class, and a class to '*'", async () => {
    const items = [new Dog('a', 'guide'), new Dog('b', 'other'), new Dog('c', '*'), { name: 'd' }, Object.create(null)];
    items[4].name = 'e';
    const { list } = await mount({ register: labelled('*', Dog, 'guide'), items });
    expect(texts(list)).to.eql(['guide: a', 'Dog: b', 'Dog: c', '*: d', '*: e']);
  });

  it('reads the type from the type field, which may hold a number or a boolean', async () => {
    const items = [
      { id: 0, kind: 2, type: 'a' },
      { id: 1, kind: false, type: 'a' },
    ];
    const { list } = await mount({
      register: labelled('a', '2', 'false'),
      items,
      attributes: { 'type-field': 'kind' },
    });
    expect(texts(list)).to.eql(['2: 0', 'false: 1']);
    await assign(list, { typeField: 'type' });
    expect(texts(list)).to.eql(['a: 0', 'a: 1']);
  });

  it('takes no type for a member of Object.prototype, and no class for its name', async () => {
    const items = ['constructor', '__proto__', 'Dog'].map((type) => ({ type, name: type }));
    const { list } = await mount({ register: labelled('*', Dog), items });
    expect(texts(list)).to.eql(['*: constructor', '*: __proto__', '*: Dog']);
  });

  it('goes by the prototype where `constructor` misleads', async () => {
    const items = [new Dog('a'), new Animal('b')].map((item) => Object.assign(item, { constructor: 'Brunel' }));
    const { list } = await mount({ register: labelled(Animal, Dog), items });
    expect(texts(list)).to.eql(['Dog: a', 'Animal: b']);

    function Cat() {}
    Cat.prototype = Object.create(Animal.prototype);
    list.binders.register(Cat, spyBinder('Cat'));
    await assign(list, { items: [new Animal('c'), Object.assign(new Cat(), { name: 'd' })] });
    expect(texts(list)).to.eql(['Animal: c', 'Cat: d']);
  });

  it('chains, refuses a type twice, and frees it', () => {
    const registry = new BinderRegistry();
    for (const type of [Dog, 'dog', '*']) {
      expect(registry.register(type, spyBinder())).to.equal(registry);
      expect(() => registry.register(type, spyBinder())).to.throw('already registered');
      expect([registry.unregister(type), registry.unregister(type), registry.has(type)]).to.eql([true, false, false]);
      expect(registry.register(type, spyBinder()).has(type)).to.equal(true);
    }
  });

  it('changes the rows on screen when it changes', async () => {
    const { list } = await mount({ register: labelled('*'), items: [new Dog('d'), 'text'] });
    list.binders.register(Dog, spyBinder('Dog'));
    await list.updateComplete;
    expect(texts(list)).to.eql(['Dog: d', '*: text']);
    list.binders.unregister(Dog);
    await list.updateComplete;
    expect(texts(list)).to.eql(['*: d', '*: text']);
    await assign(list, { binders: new BinderRegistry().register('*', spyBinder('new')) });
    expect(texts(list)).to.eql(['new: d', 'new: text']);
  });
});

describe('a selector', () => {
  const [big, small] = [spyBinder('big'), spyBinder('small')];

  it('chooses from the model, the environment and the index', async () => {
    const selector = ({ id }, { limit }, index) => (id > limit || index === 0 ? big : small);
    const { list } = await mount({ register: [['*', selector]], items: numbered(3), environment: { limit: 1 } });
    expect(texts(list)).to.eql(['big: 0', 'small: 1', 'big: 2']);
    await assign(list, { environment: { limit: 5 } });
    expect(texts(list)).to.eql(['big: 0', 'small: 1', 'small: 2']);
    await assign(list, { items: list.items.toReversed() });
    expect(texts(list)).to.eql(['big: 2', 'small: 1', 'small: 0']);
  });

  it("falls through the string, each class and '*'", async () => {
    const only = (name) => {
      const binder = spyBinder(`for ${name}`);
      return (item) => (item.name === name ? binder : undefined);
    };
    const register = [['pet', only('a')], [Dog, only('b')], [Animal, only('c')], ...labelled('*')];
    const { list } = await mount({ register, items: [...'abcd'].map((name) => new Dog(name, 'pet')) });
    expect(texts(list)).to.eql(['for a: a', 'for b: b', 'for c: c', '*: d']);
  });

  it('is asked again when an item changes in place', async () => {
    const { list } = await mount({ register: [['*', (item) => (item.big ? big : small)]], items: numbered(2) });
    list.items[1].big = true;
    list.refresh(1);
    await list.updateComplete;
    expect(texts(list)).to.eql(['small: 0', 'big: 1']);
  });
});
