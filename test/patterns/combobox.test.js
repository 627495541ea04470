import { expect, fixtureSync } from '@open-wc/testing';
import { combobox } from '../../src/index.ts';
import { offsetSource } from '../../src/paging/index.ts';
import { expectAccessible } from '../support/axe.js';
import { can, click, ime, keyboard, mouse } from '../support/input.js';
import { createList, frames, record, renderedRows, until, visibleRows } from '../support/list.js';
import { announced, press, readAfterEach, tap } from '../interaction/helpers.js';
import { spy } from '../paging/helpers.js';
import { pagerOf, release, requestOf, sizedSource } from '../paging/list-helpers.js';

const options = (length) => Array.from({ length }, (_, id) => ({ id, name: `Option ${id}` }));

async function mountBox({
  html = '',
  attributes = { popover: '' },
  around = '',
  wrap = (list) => list,
  field = '<input style="width: 220px">',
  ...rest
} = {}) {
  const page = fixtureSync(
    `<form style="${around}"><label>Place ${field}</label><span></span><button>After</button></form>`,
  );
  const input = page.querySelector('input, textarea');
  const template = '<template><div style="height: 30px">{{name}}</div></template>';
  const list = createList({ binder: null, items: options(100_000), html: template + html, attributes, ...rest });
  list.style.cssText = 'popover' in attributes ? '' : 'height: 300px';
  page.querySelector('span').append(wrap(list));
  const submits = record(page, 'submit');
  page.addEventListener('submit', (event) => event.preventDefault());
  const remove = list.use(combobox({ input }));
  const filterByText = () =>
    input.addEventListener('input', () => (list.filter = ({ name }) => name.includes(input.value)));
  const clicks = record(list, 'item-click');
  await list.updateComplete;
  input.focus();
  const activeElement = () => document.getElementById(input.getAttribute('aria-activedescendant'));
  const active = () => list.rowOf(activeElement())?.key;
  const isOpen = () => input.ariaExpanded === 'true' && list.checkVisibility();
  const walk = (...keys) => readAfterEach(active, ...keys);
  return { page, input, list, remove, clicks, submits, filterByText, activeElement, active, isOpen, walk };
}

describe('a combobox', () => {
  it('has the roles and states of the pattern, until it is removed', async () => {
    const { page, input, list, remove, activeElement } = await mountBox();
    expect([input.role, input.ariaExpanded, input.ariaAutoComplete]).to.eql(['combobox', 'false', 'list']);
    expect([input.getAttribute('aria-controls'), list.role, list.ariaLabel]).to.eql([list.id, 'listbox', 'Place']);
    await press('ArrowDown', 'ArrowDown');
    const { role, ariaSelected, ariaPosInSet, ariaSetSize } = activeElement();
    expect([role, ariaSelected, ariaPosInSet, ariaSetSize]).to.eql(['option', 'true', '2', '100000']);
    expect(list.querySelectorAll('[active], [aria-selected], [tabindex]').length).to.equal(1);
    await expectAccessible(page);
    remove();
    expect([input.getAttributeNames(), list.matches(':popover-open')]).to.eql([['style'], false]);
  });

  it('moves through 100,000 options and round, with the focus in the field', async () => {
    const { input, list, walk } = await mountBox();
    expect(await walk('ArrowUp', 'ArrowUp', 'ArrowDown')).to.eql([99_999, 99_998, 99_999]);
    expect(visibleRows(list).at(-1).key).to.equal(99_999);
    const [first, second, paged, edited] = await walk('ArrowDown', 'ArrowDown', 'PageDown', 'Home');
    expect([first, second, paged > 8, edited, document.activeElement === input]).to.eql([0, 1, true, undefined, true]);
  });

  it('keeps its active option while the list is scrolled away from it', async () => {
    const { list, walk, active } = await mountBox();
    await walk('ArrowDown', 'ArrowDown');
    await list.scrollToIndex(50_000);
    await frames(3);
    expect([active(), ...(await walk('ArrowDown')), visibleRows(list)[0].key]).to.eql([1, 2, 2]);
  });

  it('takes the active option by Enter, and otherwise lets the form be sent', async () => {
    const { input, clicks, submits, isOpen, active } = await mountBox();
    const events = [record(input, 'input'), record(input, 'change')];
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([clicks.map(({ key }) => key), input.value, isOpen(), active()]).to.eql([[1], 'Option 1', false, undefined]);
    expect([...events, submits].map(({ length }) => length)).to.eql([1, 1, 0]);
    await press('Alt+ArrowDown');
    expect([isOpen(), active()]).to.eql([true, undefined]);
    await press('Enter');
    expect([clicks.length, submits.length, isOpen()]).to.eql([1, 1, false]);
  });

  it('leaves the text to a listener that sets it, and stays open for one that prevents the click', async () => {
    const { input, list, isOpen } = await mountBox();
    list.addEventListener('item-click', (event) =>
      event.detail.key ? (input.value = 'Mine') : event.preventDefault(),
    );
    await press('ArrowDown', 'Enter');
    expect([input.value, isOpen()]).to.eql(['', true]);
    await press('ArrowDown', 'Enter');
    expect([input.value, isOpen()]).to.eql(['Mine', false]);
  });

  for (const [name, use] of Object.entries({ click, ...(can.touch && { tap }) })) {
    it(`opens and takes an option by a ${name}, with the focus in the field`, async () => {
      const { input, list, isOpen } = await mountBox();
      await use(input);
      await until(() => isOpen() && renderedRows(list).length);
      await use(renderedRows(list)[3].element);
      await until(() => input.value === 'Option 3');
      expect([isOpen(), document.activeElement === input]).to.eql([false, true]);
    });
  }

  for (const popover of ['auto', 'manual']) {
    it(`closes by Escape, Tab and a click elsewhere, as a popover="${popover}"`, async () => {
      const { input, isOpen, clicks } = await mountBox({ attributes: { popover }, selection: 'single' });
      await press('ArrowDown', 'Escape');
      expect(isOpen()).to.equal(false);
      await press('ArrowDown', 'Tab');
      expect([isOpen(), document.activeElement.textContent]).to.eql([false, 'After']);
      await click(input);
      await click(input);
      await until(isOpen);
      await mouse.click(800, 800);
      await until(() => input.ariaExpanded === 'false');
      expect(clicks.length).to.equal(0);
    });
  }

  it('lets the first Escape in a dialog close only itself', async () => {
    const { page, input, isOpen } = await mountBox();
    const dialog = fixtureSync('<dialog></dialog>');
    dialog.append(page);
    dialog.showModal();
    input.focus();
    await press('ArrowDown', 'Escape');
    expect([isOpen(), dialog.open]).to.eql([false, true]);
    await press('Escape');
    await until(() => !dialog.open);
  });

  it('lies below the field, or above it near the bottom of the window', async () => {
    const { page, input, list } = await mountBox({ around: 'margin: 100px' });
    const rects = () => [input, list].map((element) => element.getBoundingClientRect());
    await press('ArrowDown');
    let [field, popup] = rects();
    expect([popup.left - field.left, popup.top - field.bottom, popup.width - field.width].map(Math.round)).to.eql([
      0, 0, 0,
    ]);
    page.style.marginTop = `${innerHeight - 60}px`;
    await press('Escape', 'ArrowDown');
    [field, popup] = rects();
    expect([popup.bottom - field.top, popup.height].map(Math.round)).to.eql([0, 320]);
  });

  for (const [name, move] of Object.entries({
    'chips push down': (page) => page.insertAdjacentHTML('afterbegin', '<p>Chip</p>'),
    'a transform moves': (page) => (page.querySelector('input').style.translate = '30px 20px'),
    'grows wider': (page) => (page.querySelector('input').style.width = '300px'),
    'a box scrolls': (page) => (page.scrollTop = 40),
  })) {
    it(`follows a field that ${name}`, async () => {
      const { page, input, list } = await mountBox({ around: 'height: 100px; padding-top: 60px; overflow: auto' });
      page.insertAdjacentHTML('beforeend', '<p style="height: 300px"></p>');
      await click(input);
      await frames(2);
      const edgesOf = (element, side) =>
        ['left', 'width', side].map((edge) => Math.round(element.getBoundingClientRect()[edge])).join();
      const before = edgesOf(input, 'bottom');
      move(page);
      await until(() => edgesOf(input, 'bottom') !== before && edgesOf(list, 'top') === edgesOf(input, 'bottom'));
    });
  }

  it('works in a popover around the list, and without any', async () => {
    const wrap = (list) => {
      const popover = Object.assign(document.createElement('div'), { popover: 'auto' });
      popover.append(list);
      return popover;
    };
    const wrapped = await mountBox({ attributes: {}, wrap });
    expect([wrapped.isOpen(), await wrapped.walk('ArrowDown', 'Escape'), wrapped.isOpen()]).to.eql([
      false,
      [0, undefined],
      false,
    ]);
    const inline = await mountBox({ attributes: {} });
    expect([await inline.walk('ArrowDown', 'Tab'), inline.isOpen()]).to.eql([[0, undefined], true]);
    expect(document.activeElement.textContent).to.equal('After');
  });

  it('skips the labels of groups, and has them spoken', async () => {
    const items = options(9).map((item) => (item.id % 3 ? item : { ...item, type: 'group' }));
    const html = '<template data-type="group" data-sticky><b>Group {{id}}</b></template>';
    const { page, walk, activeElement } = await mountBox({ items, html });
    expect(await walk('ArrowDown', 'ArrowDown', 'ArrowDown')).to.eql([1, 2, 4]);
    const { ariaPosInSet, ariaSetSize } = activeElement();
    expect([ariaPosInSet, ariaSetSize, activeElement().getAttribute('aria-description')]).to.eql(['3', '6', 'Group 3']);
    expect(await walk('ArrowUp', 'ArrowUp', 'ArrowUp')).to.eql([2, 1, 8]);
    await expectAccessible(page);
  });

  it('starts at the selected option, and stays open to select several', async () => {
    const { list, input, walk, isOpen } = await mountBox({
      selection: 'multiple',
      checkboxes: true,
      selectedKeys: [500],
    });
    expect(await walk('ArrowDown', 'ArrowDown', 'Enter')).to.eql([500, 501, 501]);
    expect([[...list.selectedKeys], input.value, isOpen()]).to.eql([[500, 501], '', true]);
  });

  for (const [name, open] of Object.entries({ 'a click': click, 'Alt+Down': () => press('Alt+ArrowDown') })) {
    it(`opens at the selected option by ${name}, but at the top by typing`, async () => {
      const { list, input, active } = await mountBox({ selection: 'single', selectedKeys: [800] });
      await open(input);
      await until(() => visibleRows(list).some(({ key }) => key === 800));
      expect(active()).to.equal(undefined);
      await press('Escape', 'o');
      await frames(2);
      expect(visibleRows(list)[0].key).to.equal(0);
    });
  }

  for (const selection of ['single', 'none']) {
    it(`takes no option that canSelect refuses, with selection="${selection}"`, async () => {
      const { list, input, isOpen, submits, activeElement } = await mountBox({
        selection,
        canSelect: ({ id }) => id !== 1,
      });
      await press('ArrowDown', 'ArrowDown', 'Enter');
      await click(renderedRows(list)[1].element);
      expect([input.value, isOpen(), submits.length, activeElement().ariaDisabled]).to.eql(['', true, 0, 'true']);
      await press('ArrowDown');
      expect(activeElement().ariaDisabled).to.equal(null);
      await press('Enter');
      expect(input.value).to.equal('Option 2');
    });
  }

  it("ignores the keydown of Chrome's autofill, which has no key", async () => {
    const { input, walk, isOpen } = await mountBox();
    input.dispatchEvent(new Event('keydown', { bubbles: true }));
    expect([isOpen(), await walk('ArrowDown')]).to.eql([false, [0]]);
  });

  it('refuses anything but a field', () => {
    expect(() => combobox({ input: '#place' })).to.throw(TypeError, /input of combobox\(\) must be an <input>/);
  });
});

describe('a combobox in a text area', () => {
  const field = '<textarea rows="4" style="font-family: monospace"></textarea>';

  for (const [name, attributes] of Object.entries({ popover: { popover: '' }, 'list that is always open': {} })) {
    it(`leaves Up and Down to the caret while its ${name} has no options`, async () => {
      const { list, input, walk } = await mountBox({ field, attributes, items: [] });
      await press('a', 'Enter', 'b');
      expect(await readAfterEach(() => input.selectionStart, 'ArrowUp', 'ArrowDown')).to.eql([1, 3]);
      list.items = options(3);
      expect([await walk('ArrowUp'), input.selectionStart]).to.eql([[2], 3]);
    });
  }

  it('leaves them to the caret after Escape, and opens again at the end of the text', async () => {
    const { input, isOpen } = await mountBox({ field });
    await press('a', 'Enter', 'b', 'Escape');
    const states = await readAfterEach(
      () => `${input.selectionStart} ${isOpen()}`,
      'ArrowUp',
      'ArrowDown',
      'ArrowDown',
    );
    expect(states).to.eql(['1 false', '3 false', '3 true']);
  });
});

describe('a combobox across shadow roots', () => {
  const inShadowRoot = (...children) => {
    const host = document.createElement('div');
    host.attachShadow({ mode: 'open' }).append(...children);
    return host;
  };

  it('points from a field in one to an option outside', async () => {
    const { input, list } = await mountBox();
    const errors = record(list, 'binder-error');
    input.parentNode.append(inShadowRoot(input));
    input.focus();
    await press('ArrowDown');
    expect([list.rowOf(input.ariaActiveDescendantElement).key, errors]).to.eql([0, []]);
  });

  it('says that a field cannot point into one, and speaks the active option', async () => {
    const { list, input } = await mountBox({ wrap: inShadowRoot });
    const errors = record(list, 'binder-error');
    expect(await readAfterEach(announced, 'ArrowDown', 'ArrowDown')).to.eql(['Option 0', 'Option 1']);
    expect(errors.map(({ error }) => /aria-activedescendant .* shadow root/.test(error.message))).to.eql([true]);
    await press('Enter');
    expect(input.value).to.equal('Option 1');
  });
});

describe('a combobox with a filter', () => {
  it('opens as the user types, and starts again from the first match', async () => {
    const { list, filterByText, walk, active, isOpen } = await mountBox({ html: '<p slot="empty">No match</p>' });
    filterByText();
    await keyboard.type('777');
    await list.updateComplete;
    expect([isOpen(), active(), await walk('ArrowUp')]).to.eql([true, undefined, [99_777]]);
    await keyboard.type('7');
    await list.updateComplete;
    expect([active(), visibleRows(list)[0].key, await walk('ArrowDown')]).to.eql([undefined, 7777, [7777]]);
    await keyboard.type('x');
    await until(() => announced().includes('No match'));
  });

  it('holds keys back until a slow filter is done, so that they choose from its result', async () => {
    const { list, input, clicks } = await mountBox();
    let isSlow = true;
    input.addEventListener('input', () => {
      list.filter = ({ name }) => {
        for (const end = performance.now() + 1; isSlow && performance.now() < end;);
        return name.includes('4242');
      };
    });
    await keyboard.type('4');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(clicks.length).to.equal(0);
    isSlow = false;
    await until(() => clicks.length);
    expect(clicks.map(({ key }) => key)).to.eql([14_242]);
  });

  it('leaves the keys to an input method while that composes', async function () {
    if (!can.compose) this.skip();
    const items = ['東京', '東北', 'とうふ'].map((name, id) => ({ id, name }));
    const { list, input, filterByText, walk, clicks, isOpen } = await mountBox({ items });
    filterByText();
    await ime.compose('とう');
    await until(() => isOpen() && renderedRows(list).length === 1);
    expect([await walk('ArrowDown'), input.value]).to.eql([[undefined], 'とう']);
    await ime.compose('東');
    await ime.commit('東');
    await until(() => renderedRows(list).length === 2);
    // Safari sends the Enter that ends a composition after its end, and only the key code tells.
    await walk('ArrowDown');
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, cancelable: true }));
    expect(clicks.length).to.equal(0);
    await press('Enter');
    expect(input.value).to.equal('東京');
  });
});

describe('a combobox that searches on a server', () => {
  /** `search` is given the list, and a function that makes a pager for the field's text. Replies are then held back. */
  async function mountSearch(search, settings) {
    const matches = () =>
      options(300).filter(({ name }) => name.includes(document.querySelector('input')?.value ?? ''));
    const source = spy(
      offsetSource(({ offset, limit }) => ({
        items: matches().slice(offset, offset + limit),
        total: matches().length,
      })),
    );
    const box = await mountBox({ items: undefined, pager: pagerOf(source), ...settings });
    await click(box.input);
    await until(() => renderedRows(box.list).length);
    source.manual = true;
    box.input.addEventListener('input', () => search(box.list, () => pagerOf(source)));
    return { ...box, source };
  }

  const searches = {
    'a new pager': (list, createPager) => (list.pager = createPager()),
    'a refresh': (list) => void list.pager.refresh(),
  };
  for (const [name, search] of Object.entries(searches)) {
    it(`holds keys back until ${name} has answered`, async () => {
      const { input, source, clicks, submits } = await mountSearch(search);
      await press('7', 'ArrowDown', 'ArrowDown', 'Enter');
      expect(clicks.length).to.equal(0);
      await release(source);
      await until(() => clicks.length);
      expect([input.value, submits.length]).to.eql(['Option 17', 0]);
    });

    it(`drops them when ${name} fails, and shows the failure`, async () => {
      const { list, input, source, isOpen, active } = await mountSearch(search);
      await press('7', 'ArrowDown', 'Enter');
      await (await requestOf(source)).fail();
      await until(() => list.shadowRoot.querySelector('[part=load-button]'));
      source.manual = false;
      list.pager.retry();
      await until(() => renderedRows(list)[0]?.key === 7);
      await frames(2);
      expect([input.value, isOpen(), active()]).to.eql(['7', true, undefined]);
    });
  }

  for (const key of ['1', 'ArrowLeft', 'Escape', 'Tab']) {
    it(`drops them when the user goes on with ${key}`, async () => {
      const { list, source, clicks } = await mountSearch(searches['a new pager'], { attributes: {} });
      await press('7', 'ArrowDown', 'Enter', key);
      await release(source);
      await until(() => renderedRows(list).length);
      await frames(2);
      expect(clicks).to.eql([]);
    });
  }

  it('takes a placeholder by Enter once its item is there, even if the list was scrolled away from it', async () => {
    const { list, input, source } = await mountSearch(() => {});
    await press('ArrowUp');
    await list.scrollToIndex(150);
    await press('Enter');
    await release(source);
    await until(() => input.value === 'Option 299');
  });

  it('holds keys back for the first answer to load-more', async () => {
    const { list, input } = await mountBox({ items: [], hasMore: true });
    const { promise, resolve } = Promise.withResolvers();
    list.addEventListener('load-more', ({ detail }) =>
      detail.waitUntil(promise.then(() => (list.items = options(50)))),
    );
    await press('ArrowDown', 'ArrowDown', 'Enter');
    resolve();
    await until(() => input.value === 'Option 1');
  });

  it('opens at the selected option once that has loaded', async () => {
    const source = sizedSource(100, { manual: true });
    const pager = pagerOf(source, { initialLoadSize: 60 });
    const { list, input } = await mountBox({ items: undefined, pager, selection: 'single', selectedKeys: [40] });
    await click(input);
    await release(source);
    await until(() => visibleRows(list).some(({ key }) => key === 40));
  });
});

describe('a combobox with a pager', () => {
  it('waits on a placeholder for its item, and retries there by Enter', async () => {
    const source = sizedSource(100_000);
    const { list, input, activeElement, active, clicks } = await mountBox({ items: undefined, pager: pagerOf(source) });
    await click(input);
    await until(() => renderedRows(list).length);
    source.manual = true;
    await press('ArrowUp', 'Enter');
    expect([activeElement().hasAttribute('placeholder'), clicks.length]).to.eql([true, 0]);
    await (await requestOf(source)).fail();
    await until(() => list.shadowRoot.querySelector('[part=load-button]'));
    await press('Enter');
    await (await requestOf(source)).reply();
    await until(() => active() === 99_999);
  });

  it('retries by the arrow that would go past the last option', async () => {
    const source = sizedSource(100, { counted: false, manual: true });
    const pager = pagerOf(source, { pageSize: 2, initialLoadSize: 2 });
    const { walk } = await mountBox({ items: undefined, pager });
    await press('Alt+ArrowDown');
    await (await requestOf(source)).reply();
    await (await requestOf(source)).fail();
    await until(() => pager.loadStates.append.status === 'error');
    expect(await walk('ArrowDown', 'ArrowDown', 'ArrowDown')).to.eql([0, 1, 1]);
    await (await requestOf(source)).reply();
    await until(() => pager.length > 2);
    expect(await walk('ArrowDown')).to.eql([2]);
  });
});
