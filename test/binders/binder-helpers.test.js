import { expect, fixtureSync } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { until as untilResolved } from 'lit/directives/until.js';
import { bindList, composeBinders, elementBinder, litBinder } from '../../src/index.ts';
import { click } from '../support/input.js';
import { createList, painted, renderedRows } from '../support/list.js';
import { assign, messagesOf, mountWith, numbered, spyBinder, texts, viewAt } from './helpers.js';

describe('litBinder', () => {
  it('renders text as text, and updates a recycled view in place', async () => {
    const { list } = await mountWith(
      litBinder((name) => html`<b>${name}</b>`),
      ['<i>a</i>'],
    );
    const bold = list.querySelector('b');
    expect(bold.textContent).to.equal('<i>a</i>');
    await assign(list, { items: ['b'] });
    expect([...list.querySelectorAll('b')]).to.eql([bold]);
    expect(bold.textContent).to.equal('b');
  });

  it('gives the template its row', async () => {
    const liked = [];
    const environment = { label: 'Like', like: (item, data) => liked.push([item, data]) };
    const binder = litBinder(
      (_name, row) => html`<button @click=${() => row.dispatch('like', row.index)}>${row.environment.label}</button>`,
    );
    const { list } = await mountWith(binder, ['a', 'b'], { environment });
    await click(viewAt(list, 1).firstElementChild);
    expect(texts(list)).to.eql(['Like', 'Like']);
    expect(liked).to.eql([['b', 1]]);
  });

  it("keeps an earlier item's late result out of a recycled view", async () => {
    const [slow, next] = [Promise.withResolvers(), Promise.withResolvers()];
    const binder = litBinder(({ promise }) => html`${untilResolved(promise, 'waiting')}`);
    const { list } = await mountWith(binder, [slow]);
    await assign(list, { items: [next] });
    slow.resolve('stale');
    await painted();
    expect(texts(list)).to.eql(['waiting']);
    next.resolve('fresh');
    await painted();
    expect(texts(list)).to.eql(['fresh']);
  });

  it('takes binder options', () => {
    expect(litBinder(() => '', { sticky: true, span: 2 })).to.include({ sticky: true, span: 2 });
  });
});

describe('elementBinder', () => {
  class NameCard extends LitElement {
    static properties = { item: {}, person: {} };
    render() {
      return html`<div style="height: 55px">${(this.person ?? this.item).name}</div>`;
    }
  }
  customElements.define('name-card', NameCard);
  const shown = (list) => renderedRows(list).map(({ element }) => element.firstChild.shadowRoot.textContent);

  it('has a Lit element rendered and measured by updateComplete', async () => {
    const { list } = await mountWith(elementBinder('name-card'), [{ name: 'a' }, { name: 'b' }]);
    expect(shown(list)).to.eql(['a', 'b']);
    expect(renderedRows(list)[1].start).to.equal(55);
  });

  it('sets the property that it is told to, and shows an in-place change after refresh()', async () => {
    const { list } = await mountWith(elementBinder('name-card', 'person'), [{ name: 'a' }]);
    expect(viewAt(list, 0)).to.include({ person: list.items[0], item: undefined });
    list.items[0].name = 'changed';
    list.refresh();
    await list.updateComplete;
    expect(shown(list)).to.eql(['changed']);
  });

  it('works with an element that is defined later', async () => {
    const { list } = await mountWith(elementBinder('late-card'), [{ name: 'a' }, { name: 'b' }]);
    customElements.define('late-card', class extends NameCard {});
    await painted();
    expect(shown(list)).to.eql(['a', 'b']);
    expect(renderedRows(list)[1].start).to.equal(55);
  });
});

describe('composeBinders', () => {
  it('gives every part its own view and host, and the whole life cycle', async () => {
    const first = spyBinder('first');
    const second = spyBinder('second', {
      host: (view) => ({ view }),
      bind: (name, { view }) => view.append(` and ${name}`),
    });
    const nested = composeBinders(litBinder((name) => html` or ${name}`));
    const { list } = await mountWith(composeBinders(first, second, nested), ['a']);
    expect(texts(list)).to.eql(['first: a and a or a']);
    list.remove();
    await painted();
    expect(first.calls.map(([method]) => method)).to.eql(['create', 'bind', 'unbind', 'destroy']);
    expect(second.calls.map(([method]) => method)).to.eql(['create', 'unbind', 'destroy']);
  });

  it('combines options', () => {
    expect(composeBinders(spyBinder(), spyBinder())).to.include({ sticky: false, recycle: true, span: undefined });
    const parts = [{}, { sticky: true, span: 2 }, { recycle: false, span: 3 }].map((each) => spyBinder('row', each));
    expect(composeBinders(...parts)).to.include({ sticky: true, recycle: false, span: 2 });
  });

  it('still pairs the binds and unbinds of the other parts when one throws', async () => {
    const sound = spyBinder();
    const fail = () => expect.fail('broken part');
    const { list, errors } = await mountWith(composeBinders(spyBinder('', { bind: fail, unbind: fail }), sound), ['a']);
    await assign(list, { items: [] });
    expect([sound.count('bind'), sound.count('unbind')]).to.eql([1, 1]);
    expect(messagesOf(errors)[0]).to.contain('broken part');
  });

  it('reports a part whose view is no element', async () => {
    const part = spyBinder('row', { create: () => document.createDocumentFragment() });
    const { errors } = await mountWith(composeBinders(part, spyBinder()), ['a']);
    expect(messagesOf(errors).join()).to.contain('must be an element, but is a DocumentFragment');
  });
});

describe('bindList', () => {
  const emptyList = () => fixtureSync('<div></div>').appendChild(createList({ binder: null }));

  it('adds listeners and extensions to each list, and not to the builder that it came from', async () => {
    const log = [];
    const named = () => ({
      setUp: ({ host }) => (host.title += 'made'),
      rowClicked: ({ key }) => log.push(`hook ${key}`),
    });
    const base = bindList().binder('*', spyBinder()).items(numbered(3));
    const builder = base
      .on('item-click', ({ detail }) => log.push(`event ${detail.key}`))
      .use(named)
      .use({ rowClicked: () => log.push('object') });
    const lists = [builder, builder, base].map((each) => each.into(emptyList()));
    for (const [at, list] of lists.entries()) {
      list.style.height = '130px';
      await list.updateComplete;
      await click(viewAt(list, at));
    }
    expect(lists.map(({ title }) => title)).to.eql(['made', 'made', '']);
    expect(log).to.eql(['event 0', 'hook 0', 'object', 'event 1', 'hook 1', 'object']);
  });

  it('leaves the list alone when a function makes no extension', () => {
    const list = emptyList();
    const builder = bindList()
      .binder('*', spyBinder())
      .items([1])
      .use(() => undefined);
    expect(() => builder.into(list)).to.throw(TypeError, 'an extension must be an object');
    expect([list.items, list.binders.has('*')]).to.eql([[], false]);
  });

  it('sets items, environment and binders, and returns the list', async () => {
    const list = emptyList();
    const greeting = litBinder((name, row) => `${row.environment} ${name}`);
    const builder = bindList()
      .binder(String, greeting)
      .items(new Set(['Ada', 1]));
    expect(builder.environment('Hello').binder(Number, spyBinder()).into(list)).to.equal(list);
    await list.updateComplete;
    expect(texts(list)).to.eql(['Hello Ada', 'row: 1']);
  });

  it('can be branched, and leaves alone what it was not given', async () => {
    const base = bindList().binder('*', spyBinder());
    const first = base.items(['a']).environment('mine').into(emptyList());
    const second = base.into(Object.assign(emptyList(), { items: numbered(1), environment: 'kept' }));
    await second.updateComplete;
    expect([texts(first), texts(second), second.environment]).to.eql([['row: a'], ['row: 0'], 'kept']);
  });

  it('leaves the list as it was when a binder is refused', () => {
    const list = emptyList();
    list.binders.register('taken', spyBinder());
    const builder = bindList().items(['a']).binder(String, spyBinder());
    expect(() => builder.binder('taken', spyBinder()).into(list)).to.throw('already registered');
    expect(() => builder.binder(Number, {}).into(list)).to.throw(TypeError);
    expect([list.items, list.binders.has(String), list.binders.has('taken')]).to.eql([[], false, true]);
  });
});
