import { expect } from '@open-wc/testing';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { can, click, keyboard, mouse, touch } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  painted,
  prepared,
  restsAfter,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
} from '../support/list.js';
import { expectAtEnd, scrollPosition } from '../support/screen.js';
import { markupBinder, partOf, scrollBy, viewOf, visit } from './helpers.js';

const topOf = (element) => element.getBoundingClientRect().top;

describe('a reply that is streamed', () => {
  const markup = `<span style="white-space: pre-line"></span> <b>Model</b> <button>Copy</button>
    <details><summary>Sources</summary><p style="height: 150px; margin: 0"></p></details>
    <button aria-expanded="false" onclick="this.ariaExpanded = true; this.nextSibling.hidden = false">Steps</button><p
      hidden style="height: 150px; margin: 0"></p>`;

  async function mountChat(name = 'list') {
    const binder = markupBinder(markup);
    const { bind } = binder;
    binder.bind = (item, view) => (bind(item, view), (view.firstChild.textContent = item.text ?? 'Hello'));
    const list = await mountArranged(arrangements[name], {
      items: makeItems(60, { size: 'auto' }),
      anchor: 'end',
      binder,
    });
    await visit(list, 59);
    await prepared(list);
    return list;
  }

  const ways = {
    'as new items': (list) => list.replaceItem(59, { ...list.items[59], text: `${list.items[59].text ?? ''}\nmore` }),
    'by its own view': (list) => partOf(list, 59, 'span').append('\nmore'),
    'in a shadow root': (list) => {
      const span = partOf(list, 59, 'span');
      (span.shadowRoot ?? span.attachShadow({ mode: 'open' })).append('more\n');
    },
  };

  async function stream(list, lines, addLine = ways['as new items']) {
    while (lines--) {
      addLine(list);
      await frames(2);
    }
  }

  for (const [how, addLine] of Object.entries(ways)) {
    for (const part of ['b', 'button']) {
      it(`${how} is followed on every frame after a click on its ${part}`, async () => {
        const list = await mountChat();
        await stream(list, 3, addLine);
        await click(partOf(list, 59, part));
        for (let line = 0; line < 5; line++) {
          await stream(list, 1, addLine);
          expectAtEnd(list);
        }
      });
    }

    it(`${how} is followed when it begins only after the click`, async () => {
      const list = await mountChat('in a scrolling ancestor');
      await click(partOf(list, 59, 'button'));
      await stream(list, 4, addLine);
      expectAtEnd(list);
    });
  }

  for (const control of ['summary', '[aria-expanded]']) {
    it(`leaves in place what the user opens in it with a ${control}`, async () => {
      const list = await mountChat();
      await stream(list, 3);
      const top = topOf(viewOf(list, 59));
      await click(partOf(list, 59, control));
      await stream(list, 5);
      expect(topOf(viewOf(list, 59))).to.be.closeTo(top, 1);
    });
  }

  it('is not followed again once the user has scrolled away after the click', async () => {
    const list = await mountChat();
    await stream(list, 3);
    await click(partOf(list, 59, 'b'));
    await scrollBy(list, -60);
    const top = topOf(viewOf(list, 59));
    await stream(list, 4);
    expect(topOf(viewOf(list, 59))).to.be.closeTo(top, 1);
  });

  it('is told from a message that a click makes longer once', async () => {
    const list = await mountChat();
    list.addEventListener('item-click', () => list.replaceItem(59, { ...list.items[59], text: 'All\n'.repeat(9) }));
    const top = topOf(viewOf(list, 59));
    await click(partOf(list, 59, 'b'));
    await frames(4);
    expect([list.items[59].text.length, Math.round(topOf(viewOf(list, 59)) - top)]).to.eql([36, 0]);
  });
});

describe('a message that is sent while the chat still coasts', () => {
  function send(list, options) {
    list.insertItems(list.items.length, makeItems(1, { firstId: list.items.length }));
    return list.scrollToIndex(list.items.length - 1, { align: 'end', ...options });
  }

  async function expectFollowing(list) {
    await prepared(list);
    list.insertItems(list.items.length, makeItems(3, { firstId: list.items.length }));
    await frames(3);
    expectAtEnd(list);
  }

  /** A trackpad's momentum is a run of ever smaller wheel turns. */
  async function coast(meanwhile) {
    for (let turn = 0; turn < 12; turn++) {
      await mouse.wheel(200, 200, { deltaY: 8 * turn - 120 });
      if (turn === 4) await meanwhile();
    }
  }

  for (const name of ['list', 'in a scrolling ancestor']) {
    for (const behavior of ['auto', 'smooth']) {
      it(`after a trackpad is shown, and the reply is followed: ${name}, ${behavior}`, async () => {
        const list = await mountArranged(arrangements[name], { items: makeItems(500), anchor: 'end' });
        await visit(list, 499);
        let sent;
        await restsAfter(list, () => coast(() => void (sent = send(list, { behavior }))));
        expect(await sent).to.equal(true);
        await expectFollowing(list);
      });
    }
  }

  it('after a finger is shown, also when the user types on', async function () {
    if (!can.touchScroll) this.skip();
    const list = await mountList({ items: makeItems(500), anchor: 'end' });
    list.after(document.createElement('input'));
    list.nextSibling.focus();
    await prepared(list);
    await restsAfter(list, async () => {
      await touch.start(200, 30);
      await touch.move(200, 390, { steps: 4 });
      await touch.end();
      await painted();
      await send(list);
      await keyboard.press('a');
    });
    await expectFollowing(list);
  });

  it('toward its end is followed without a call to scroll', async function () {
    if (!can.touchScroll) this.skip();
    const list = await mountList({ items: makeItems(500), anchor: 'end' });
    await prepared(list);
    await scrollBy(list, -300);
    await restsAfter(list, async () => {
      await touch.start(200, 390);
      await touch.move(200, 30, { steps: 4 });
      await touch.end();
      await until(() => scrollPosition(list) >= list.scrollHeight - list.clientHeight - 1);
      await painted();
      list.insertItems(500, makeItems(2, { firstId: 500, size: 150 }));
    });
    await expectFollowing(list);
  });

  it('does not keep the user from scrolling away again', async () => {
    const list = await mountList({ items: makeItems(500), anchor: 'end' });
    await coast(() => send(list));
    await restsAfter(list, () =>
      mouse.wheel(200, 200, { deltaY: 1 }).then(() => mouse.wheel(200, 200, { deltaY: -600 })),
    );
    expect(visibleIds(list)).to.not.include(500);
  });
});

describe('history that arrives at the start of a chat', () => {
  const message = (id) => ({ id, size: 40 });
  const messages = (from, to) => makeItems(to - from, { firstId: from, size: 40 });
  const [today, yesterday, spinner] = [-1, -2, -3].map((id) => ({ id, size: 24, type: 'note' }));

  async function expectInPlace(list, id, change) {
    const { start } = rowWithId(list, id);
    await change();
    await frames(3);
    expect(rowWithId(list, id)?.start).to.be.closeTo(start, 1);
  }

  async function mountAtStart(items, { scrolled = 0, name = 'list', sticky } = {}) {
    const list = await mountArranged(arrangements[name], { items: [], anchor: 'end' });
    list.binders.register('note', sizedBinder({ sticky }));
    list.items = items;
    await visit(list, 0);
    if (scrolled) await scrollBy(list, scrolled);
    return list;
  }

  const arrivals = {
    'under a day divider': [[today], [today, ...messages(20, 50)]],
    'under a spinner and a divider': [
      [spinner, today],
      [spinner, today, ...messages(20, 50)],
    ],
    'on both sides of a divider': [[today], [yesterday, ...messages(20, 40), today, ...messages(40, 50)]],
    'in place of a spinner': [
      [spinner, today],
      [today, ...messages(20, 50)],
    ],
    'as one message': [[today], [today, message(49)]],
  };
  for (const [how, [before, after]] of Object.entries(arrivals)) {
    for (const options of [{}, { scrolled: 10 }, { sticky: true }, { name: 'in a scrolling ancestor' }]) {
      it(`${how} moves no message: ${JSON.stringify(options)}`, async () => {
        const list = await mountAtStart([...before, ...messages(50, 80)], options);
        await expectInPlace(list, 50, () => (list.items = [...after, ...messages(50, 80)]));
      });
    }
  }

  it('moves no message when as many are dropped at the other end', async () => {
    const list = await mountAtStart([today, ...messages(500, 1000)]);
    await expectInPlace(list, 500, () => (list.items = [today, ...messages(200, 700)]));
  });

  it('moves no message that fills the screen', async () => {
    const list = await mountAtStart([today, { id: 50, size: 900 }, message(51)]);
    await expectInPlace(list, 50, () => list.insertItems(1, messages(20, 50)));
  });

  for (const [control, index, stays] of [
    ['a row that loads earlier messages', 0, 50],
    ['a message that opens its thread', 1, 50],
  ]) {
    it(`is told from other items that a click on ${control} brings`, async () => {
      const items = [message(-1), ...messages(50, 80)];
      const list = await mountList({ items, anchor: 'end', binder: markupBinder('<button>More</button>') });
      await visit(list, 0);
      list.addEventListener('click', () => list.insertItems(index + 1, messages(20, 40)));
      await expectInPlace(list, stays, () => click(partOf(list, items[index].id, 'button')));
      expect(list.items).to.have.length(51);
    });
  }

  it('through load-more comes one page at a time', async () => {
    const list = await mountAtStart([today, ...messages(300, 330)]);
    const requests = [];
    list.addEventListener('load-more', ({ detail }) => {
      const first = list.items[1].id;
      const page = new Promise((resolve) => requests.push(resolve));
      detail.waitUntil(page.then(() => list.insertItems(1, messages(first - 60, first))));
    });
    list.hasMore = true;
    await until(() => requests.length);
    await frames(2);
    await expectInPlace(list, 300, requests[0]);
    await prepared(list);
    expect(requests).to.have.length(1);
  });
});
