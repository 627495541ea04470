import { expect } from '@open-wc/testing';
import { BinderListCore, BinderRegistry, childTemplates } from '../../src/index.ts';
import { collectProblems, createFrame } from '../support/frame.js';
import { painted, until } from '../support/list.js';
import { assign, messagesOf, mount, spyBinder, texts } from './helpers.js';

const items = [
  { id: 1, type: 'user' },
  { id: 2, type: 'other' },
];
const USER = '<template data-type="user">user {{id}}</template>';
const ANY = '<template>any {{id}}</template>';

/** Makes a change to the markup, which the list notices by itself. */
async function after(list, change) {
  change(list.querySelector('template'));
  await painted();
  return texts(list);
}

describe('<template> children', () => {
  it("register under their data-type, or else '*'", async () => {
    const { list, errors } = await mount({ html: ANY + USER, items });
    expect(texts(list)).to.eql(['user 1', 'any 2']);
    expect(errors).to.be.empty;
  });

  it('do not count inside a slot or another element', async () => {
    const html = `<div slot="header">${USER}</div><template slot="footer" data-type="user"></template>${ANY}`;
    expect(texts((await mount({ html, items })).list)).to.eql(['any 1', 'any 2']);
  });

  it('may come late, and go', async () => {
    const { list } = await mount({ html: ANY, items });
    expect(await after(list, () => list.insertAdjacentHTML('afterbegin', USER))).to.eql(['user 1', 'any 2']);
    expect(await after(list, (user) => user.remove())).to.eql(['any 1', 'any 2']);
  });

  it('may come late to a list that had none', async () => {
    const { list } = await mount({ register: [['*', spyBinder('any')]], items });
    expect(await after(list, () => list.insertAdjacentHTML('beforeend', USER))).to.eql(['user 1', 'any: 2']);
  });

  it('count at once when they come in the same task as the items', async () => {
    const { list, errors } = await mount({});
    list.items = items;
    list.insertAdjacentHTML('beforeend', ANY);
    await list.updateComplete;
    expect([texts(list), errors]).to.eql([['any 1', 'any 2'], []]);
  });

  it('may be replaced along with all the rows', async () => {
    const { list, errors } = await mount({ html: ANY, items });
    expect(await after(list, () => (list.innerHTML = '<template>new {{id}}</template>'))).to.eql(['new 1', 'new 2']);
    expect(errors).to.be.empty;
  });

  it('may be edited', async () => {
    const { list } = await mount({ html: USER + ANY, items });
    expect(await after(list, (user) => (user.innerHTML = 'edited {{id}}'))).to.eql(['edited 1', 'any 2']);
    expect(await after(list, (user) => (user.dataset.type = 'other'))).to.eql(['any 1', 'edited 2']);
  });

  it('may change while the list is off the page', async () => {
    const { list } = await mount({ html: USER + ANY, items });
    const parent = list.parentNode;
    await after(list, () => list.remove());
    await after(list, (user) => user.remove());
    expect(await after(list, () => parent.append(list))).to.eql(['any 1', 'any 2']);
  });

  it('report a second one for a type, which takes over when the first goes', async () => {
    const { list, errors } = await mount({ html: `${ANY}<template>second {{id}}</template>`, items });
    expect(texts(list)).to.eql(['any 1', 'any 2']);
    expect(messagesOf(errors).join()).to.contain('"*" is already registered');
    expect(await after(list, (first) => first.remove())).to.eql(['second 1', 'second 2']);
  });

  it('do not take with them a binder that the app put in their place', async () => {
    const { list } = await mount({ html: ANY, items });
    list.binders.unregister('*');
    list.binders.register('*', spyBinder('app'));
    expect(await after(list, (any) => any.remove())).to.eql(['app: 1', 'app: 2']);
  });

  it('move to a registry that is assigned later', async () => {
    const { list } = await mount({ html: ANY, items });
    const old = list.binders;
    await assign(list, { binders: new BinderRegistry().register('user', spyBinder('app')) });
    expect([texts(list), old.has('*')]).to.eql([['app: 1', 'any 2'], false]);
  });

  it('may be the same in lists that share a registry, at once or in turn', async () => {
    const options = { html: ANY, items, binders: new BinderRegistry() };
    const first = await mount(options);
    await after(first.list, () => first.list.remove());
    const [second, third] = [await mount(options), await mount(options)];
    await after(first.list, (any) => any.remove());
    for (const { list, errors } of [second, third]) expect([texts(list), errors]).to.eql([['any 1', 'any 2'], []]);
  });

  it('work on the core element for as long as childTemplates() is in use', async () => {
    customElements.define('plain-list', class extends BinderListCore {});
    const { list: neighbour } = await mount({});
    const list = Object.assign(document.createElement('plain-list'), { innerHTML: ANY, items });
    const stop = list.use(childTemplates());
    neighbour.after(list);
    await list.updateComplete;
    expect(texts(list)).to.eql(['any 1', 'any 2']);
    list.items = [];
    stop();
    expect(list.binders.has('*')).to.equal(false);
  });

  it('end up whole when the parser delivers them in pieces', async () => {
    const { contentDocument: page, contentWindow: view } = createFrame();
    const problems = [];
    page.open();
    collectProblems(view, problems);
    page.write('<!doctype html><body><script type="module" async src="/dist/binder-list.min.js"></script>');
    await until(() => view.customElements.get('binder-list'));
    page.write(`<binder-list style="height: 200px">${ANY}`);
    const list = Object.assign(page.querySelector('binder-list'), { items });
    for (const piece of ['<template data-type="user">', '<b>user</b> {{', 'id', '}}', '!</template></binder-list>']) {
      page.write(piece);
      await painted();
    }
    page.close();
    await until(() => texts(list).join() === 'user 1!,any 2');
    expect(problems).to.be.empty;
  });
});
