import { expect, fixtureSync } from '@open-wc/testing';
import { BinderList } from '../../src/index.ts';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { centerOf, click, keyboard, mouse } from '../support/input.js';
import { frames, makeItems, painted, record, restsAfter, rowElements, until, visibleIds } from '../support/list.js';
import { expectSoundScreen } from '../support/screen.js';

const items = makeItems(500);

const view = ({ id, size }) => `
  <div class="row" data-id="${id}" style="--size: ${size}px">
    <a href="#${id}">Item ${id}</a> <input> <input type="checkbox"> <select><option>a<option>b</select>
  </div>`;

const binder = {
  create: () => document.createElement('div'),
  bind: (item, host) => (host.innerHTML = view(item)),
};

const plainRow = (item) => `<binder-item>${view(item)}</binder-item>`;
const keyedRow = (item) => `<binder-item data-key="${item.id}">${view(item)}</binder-item>`;

let tags = 0;

/** A list as a server sends it. Its tag is new, so that nothing happens to it until `define()`. */
function serve({
  rows = items.slice(0, 30).map(plainRow),
  attributes = 'server-rows',
  style = 'height: 400px',
  around = '',
} = {}) {
  const tag = `served-list-${++tags}`;
  const page = fixtureSync(`
    <div class="scroller" style="${around}">
      <style>${tag}:not(:defined) { display: block; overflow: hidden auto } ${tag} > binder-item { display: block }</style>
      <${tag} ${attributes} style="width: 400px; ${style}">
        <div slot="header">Header</div>
        ${rows.join('')}
        <p slot="empty" hidden>Nothing</p>
        <div slot="footer">Footer</div>
      </${tag}>
    </div>`);
  const list = page.querySelector(tag);
  async function define(rowBinder = binder) {
    customElements.define(tag, class extends BinderList {});
    list.querySelector('[slot=empty]').hidden = false;
    list.binders.register('*', rowBinder);
    await frames(2);
  }
  return { list, page, define };
}

async function give(list, properties) {
  Object.assign(list, properties);
  await list.updateComplete;
  await frames(2);
}

const rowOf = (list, id) => list.querySelector(`:scope > :not([hidden]) [data-id="${id}"], :scope > [data-id="${id}"]`);

function placeOf(list, id) {
  const { x, y } = rowOf(list, id).getBoundingClientRect();
  return [x, y].map(Math.round);
}

const isShown = (element) => element.getBoundingClientRect().height > 0;

describe('rows that a server wrote', () => {
  it('stand where they are until the items arrive, with no empty slot', async () => {
    const { list, define } = serve();
    const before = [placeOf(list, 3), list.querySelector('[slot=footer]').getBoundingClientRect().y];
    await define();
    expect([placeOf(list, 3), list.querySelector('[slot=footer]').getBoundingClientRect().y]).to.eql(before);
    expect(isShown(list.querySelector('[slot=empty]'))).to.equal(false);

    await give(list, { items });
    expect(placeOf(list, 3)).to.eql(before[0]);
    expect(rowElements(list).every((row) => list.rowOf(row))).to.equal(true);
    expect(list.hasAttribute('server-rows')).to.equal(false);
  });

  it('need no attribute if they are binder-item elements', async () => {
    const { list, define } = serve({ attributes: '' });
    const before = placeOf(list, 3);
    await define();
    expect(placeOf(list, 3)).to.eql(before);
    await give(list, { items });
    expect(list.querySelectorAll('[data-id="3"]').length).to.equal(1);
  });

  it('may be any element under the attribute, while other children of a list without it stay', async () => {
    const rows = items.slice(0, 3).map(view);
    const [marked, unmarked] = [serve({ rows }), serve({ rows, attributes: '' })];
    for (const { list, define } of [marked, unmarked]) {
      await define();
      await give(list, { items });
    }
    expect([marked, unmarked].map(({ list }) => list.querySelectorAll(':scope > .row').length)).to.eql([0, 3]);
  });

  it('stand when they are parsed after the list was defined', async () => {
    const { list, define } = serve({ rows: [] });
    await define();
    list.insertAdjacentHTML('beforeend', items.slice(0, 5).map(plainRow).join(''));
    await painted();
    expect(placeOf(list, 1)[1] - placeOf(list, 0)[1]).to.equal(items[0].size);
    await give(list, { items });
    expect(list.querySelectorAll('[data-id="1"]').length).to.equal(1);
  });

  it('give way to the empty slot when there turn out to be no items', async () => {
    const { list, define } = serve();
    await define();
    await give(list, { items: [] });
    expect([rowElements(list).length, isShown(list.querySelector('[slot=empty]'))]).to.eql([0, true]);
  });

  for (const [name, options] of Object.entries({
    'its own': {},
    "an ancestor's": {
      attributes: 'server-rows scroller="ancestor"',
      style: '',
      around: 'height: 400px; overflow: auto',
    },
    'a scaled': { around: 'scale: 0.5; transform-origin: 0 0' },
  })) {
    it(`keep ${name} scroll position through the definition and the items`, async () => {
      const { list, page, define } = serve(options);
      const scroller = options.attributes ? page : list;
      scroller.scrollTop = 900;
      await painted();
      const before = [scroller.scrollTop, placeOf(list, 17)];
      await define();
      expect([scroller.scrollTop, placeOf(list, 17)]).to.eql(before);
      await give(list, { items });
      expect([scroller.scrollTop, placeOf(list, 17)]).to.eql(before);
    });
  }

  it('keep a wheel scroll that is made while they stand', async () => {
    const { list, define } = serve();
    await define();
    const { x, y } = centerOf(list);
    await restsAfter(list, () => mouse.wheel(x, y, { deltaY: 300 }));
    expect(list.scrollTop).to.be.above(0);
    const before = list.scrollTop;
    await give(list, { items });
    expect(list.scrollTop).to.equal(before);
    expectSoundScreen(list);
  });

  it('keep the row that is being read when the live rows have other sizes', async () => {
    const { list, define } = serve();
    rowOf(list, 15).scrollIntoView();
    list.scrollTop += 5;
    const before = placeOf(list, 15);
    await define();
    await give(list, { items: items.map((item) => ({ ...item, size: item.size + 20 })) });
    expect(placeOf(list, 15)).to.eql(before);
  });

  it('keep their places when the live views render a microtask later', async () => {
    const { list, define } = serve();
    list.scrollTop = 900;
    const before = placeOf(list, 17);
    await define({ ...binder, bind: (item, host) => queueMicrotask(() => binder.bind(item, host)) });
    await give(list, { items });
    expect(placeOf(list, 17)).to.eql(before);
  });

  it('hand over the focus and what was entered', async () => {
    const { list, define } = serve();
    const controls = () => [...rowOf(list, 2).querySelectorAll('input, select')];
    controls()[2].value = 'b';
    await click(controls()[1]);
    await click(controls()[0]);
    await keyboard.type('ear');
    await define();
    await give(list, { items });
    await keyboard.type('ly');
    const [text, box, choice] = controls();
    expect([text.value, box.checked, choice.value, list.rowOf(text)?.key]).to.eql(['early', true, 'b', 2]);
  });

  it('do not overrule the binder in a control that the user left alone', async () => {
    const { list, define } = serve();
    await define({
      ...binder,
      bind: (item, host) => (binder.bind(item, host), (host.querySelector('select').value = 'b')),
    });
    await give(list, { items });
    expect(rowOf(list, 2).querySelector('select').value).to.equal('b');
  });

  it('are found by data-key among items that have changed since', async () => {
    const { list, define } = serve({ rows: items.slice(0, 30).map(keyedRow) });
    list.scrollTop = 900;
    rowOf(list, 17).querySelector('a').focus({ preventScroll: true });
    const before = placeOf(list, 17);
    await define();
    const changed = [...makeItems(7, { firstId: 900 }), ...items.filter(({ id }) => id !== 4)];
    await give(list, { items: changed });
    expect([placeOf(list, 17), document.activeElement.textContent]).to.eql([before, 'Item 17']);
    expectSoundScreen(list);
  });

  it('give no other item the focus or the text of one that is gone', async () => {
    const { list, define } = serve({ rows: items.slice(0, 30).map(keyedRow) });
    await click(rowOf(list, 2).querySelector('input'));
    await keyboard.type('early');
    await define();
    await give(list, { items: items.filter(({ id }) => id !== 2) });
    expect(list.rowOf(document.activeElement)).to.equal(undefined);
    expect([...list.querySelectorAll('input:not([type])')].filter(({ value }) => value).length).to.equal(0);
  });

  it('may be a later page, from which the list can scroll back to its start', async () => {
    const { list, define } = serve({ rows: items.slice(200, 230).map(keyedRow) });
    const before = placeOf(list, 200);
    await define();
    await give(list, { items });
    expect(placeOf(list, 200)).to.eql(before);
    await list.scrollToIndex(0);
    expect(visibleIds(list)[0]).to.equal(0);
  });

  it('are the last items of a list that starts at its end, where the list then goes', async () => {
    const { list, define } = serve({ rows: items.slice(-30).map(plainRow), attributes: 'server-rows anchor="end"' });
    await define();
    await give(list, { items });
    expect(visibleIds(list).at(-1)).to.equal(499);
  });

  it('do not outrank a scroll that the app asked for', async () => {
    const { list, define } = serve();
    list.scrollTop = 900;
    await define();
    void list.scrollToIndex(300);
    await give(list, { items });
    expect(visibleIds(list)[0]).to.equal(300);
  });

  it('are replaced in a list that was hidden when its items came', async () => {
    const { list, page, define } = serve({ around: 'display: none' });
    list.querySelector('[slot=header]').remove();
    await define();
    await give(list, { items });
    page.style.display = '';
    await until(() => visibleIds(list).length);
    expect([visibleIds(list)[0], list.querySelectorAll('[data-id="3"]').length]).to.eql([0, 1]);
    expectSoundScreen(list);
  });

  it("outlast a pager's loading and its failure, which offers a retry below them", async () => {
    const { list, define } = serve({ rows: items.slice(0, 3).map(plainRow) });
    await define();
    const source = arraySource(items);
    let answer;
    const load = (request) =>
      new Promise((resolve, reject) => (answer = { resolve, reject })).then(() => source.load(request));
    const before = placeOf(list, 2);
    await give(list, { pager: new Pager({ pageSize: 20, source: { ...source, load } }) });
    expect(isShown(list.shadowRoot.querySelector('[part=spinner]'))).to.equal(false);

    answer.reject(new Error('Offline'));
    const retry = await until(() => list.shadowRoot.querySelector('.whole [part=load-button]'));
    expect([placeOf(list, 2), isShown(retry)]).to.eql([before, true]);
    await click(retry);
    answer.resolve();
    await until(() => list.rowOf(rowOf(list, 2)));
    expect(placeOf(list, 2)).to.eql(before);
  });

  it('let has-more ask for the first page, however far the page was scrolled', async () => {
    const { list, page, define } = serve({
      attributes: 'server-rows scroller="ancestor" has-more',
      style: '',
      around: 'height: 400px; overflow: auto',
    });
    const requests = record(list, 'load-more');
    page.scrollTop = 900;
    await define();
    expect(requests.length).to.equal(1);
  });
});
