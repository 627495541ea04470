import { expect } from '@open-wc/testing';
import { can, centerOf, click, keyboard, mouse, touch } from '../support/input.js';
import { frames, makeItems, mountList, painted, record, rowElements, until, visibleRows } from '../support/list.js';
import { markupBinder, partOf, viewOf } from './helpers.js';

const items = makeItems(1000, { size: 40 });

/** A binder that replaces the content of its view at each bind. */
function rewritingBinder() {
  const binder = markupBinder('');
  const bind = (item, view) => {
    binder.bind(item, view);
    view.innerHTML = `<button>${item.text ?? 'Old'}</button>`;
  };
  return { ...binder, bind };
}

async function pressOn(element) {
  const { x, y } = centerOf(element);
  await mouse.move(x, y);
  await mouse.down();
  await frames(2);
}

/** Has the next press find a row last in the document, as after a scroll, with what `use` then does in it. */
function strayAtPress(list, id, use) {
  const stray = () => {
    list.append(viewOf(list, id).parentElement);
    use(viewOf(list, id).firstChild);
  };
  document.addEventListener('mousedown', stray, { once: true, capture: true });
}

const clickedKeys = (list) => {
  const clicks = record(list, 'item-click');
  return () => clicks.map(({ key }) => key);
};

describe('a pressed row', () => {
  it('gets its click right after a scroll, every time', async () => {
    const list = await mountList({ items, layout: 'grid', columns: 4, binder: markupBinder('<button>Go</button>') });
    const clicked = clickedKeys(list);
    const pressed = [];
    list.addEventListener('mousedown', ({ target }) => pressed.push(list.rowOf(target).key));
    for (let round = 0; round < 12; round++) {
      list.scrollTop += [700, 500, 900][round % 3];
      await frames(2);
      await click(
        visibleRows(list)
          .at(round % 2 ? 8 : -8)
          .element.querySelector('button'),
      );
    }
    expect([pressed.length, clicked()]).to.eql([12, pressed]);
  });

  it('is not moved past the focused row, which keeps the focus until the press takes it', async () => {
    const list = await mountList({ items, binder: markupBinder('<input><button>Go</button>') });
    const clicked = clickedKeys(list);
    let focused;
    list.addEventListener('mousedown', () => (focused = list.rowOf(document.activeElement)?.key));
    strayAtPress(list, 1, (field) => field.focus());
    await click(partOf(list, 5, 'button'));
    expect([clicked(), focused]).to.eql([[5], 1]);
    await until(() => rowElements(list).every((element, at) => list.rowOf(element).index === at), 'item order');
  });

  it('ends a Shift+click selection that starts in a row on its wrong side', async () => {
    const list = await mountList({ items, binder: markupBinder('<span>Some text</span>') });
    strayAtPress(list, 3, (span) => getSelection().collapse(span.firstChild, 2));
    await keyboard.down('Shift');
    await click(partOf(list, 5, 'span'));
    const selected = visibleRows(list).filter(({ element }) => getSelection().containsNode(element, true));
    expect(selected.map(({ id }) => id)).to.eql([3, 4, 5]);
  });

  it('gets its click although its item changes, and shows the change afterwards', async () => {
    const list = await mountList({ items, binder: rewritingBinder() });
    const clicked = clickedKeys(list);
    await pressOn(partOf(list, 2, 'button'));
    list.items = items.map((item) => ({ ...item, text: 'New' }));
    await painted();
    expect(viewOf(list, 3).textContent).to.equal('New');
    await mouse.up();
    expect(clicked()).to.eql([2]);
    await until(() => viewOf(list, 2).textContent === 'New');
  });

  for (const type of ['pointerdown', 'pointerup', 'click']) {
    it(`shows at once what the app does on its ${type}`, async () => {
      const list = await mountList({ items, binder: rewritingBinder() });
      let shown;
      list.addEventListener(type, async () => {
        list.replaceItem(2, { ...items[2], text: 'New' });
        await list.updateComplete;
        shown = viewOf(list, 2).textContent;
      });
      await pressOn(partOf(list, 2, 'button'));
      await mouse.up();
      expect(shown).to.equal('New');
    });
  }

  it('shows its changes once the press has become a drag', async () => {
    const list = await mountList({ items, binder: rewritingBinder() });
    await pressOn(partOf(list, 2, 'button'));
    const { x, y } = centerOf(partOf(list, 2, 'button'));
    await mouse.move(x + 12, y);
    list.replaceItem(2, { ...items[2], text: 'New' });
    await list.updateComplete;
    expect(viewOf(list, 2).textContent).to.equal('New');
  });

  it('shows its changes while it is held for long', async () => {
    const list = await mountList({ items, binder: rewritingBinder() });
    await pressOn(partOf(list, 2, 'button'));
    list.replaceItem(2, { ...items[2], text: 'New' });
    await until(() => viewOf(list, 2).textContent === 'New');
  });

  it('takes a finger on its shadow content', async function () {
    if (!can.touch) this.skip();
    const binder = markupBinder('');
    const create = () => {
      const view = binder.create();
      view.attachShadow({ mode: 'open' }).innerHTML = '<div style="height: 40px">Text</div>';
      return view;
    };
    const list = await mountList({ items, binder: { ...binder, create } });
    const clicked = clickedKeys(list);
    const { x, y } = centerOf(viewOf(list, 2));
    await touch.start(x, y);
    await touch.end();
    await until(() => clicked().length);
    expect(clicked()).to.eql([2]);
  });
});
