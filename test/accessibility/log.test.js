import { expect } from '@open-wc/testing';
import { evenItems, mount } from '../interaction/helpers.js';
import { expectAccessible } from '../support/axe.js';
import { until } from '../support/list.js';
import { recordAnnouncements } from './announcements.js';

const mountLog = (options) => mount({ anchor: 'end', ...options, attributes: { role: 'log', ...options?.attributes } });
const item = (id) => ({ id, size: 40 });

/** Makes each change in a pass of its own, and returns what is announced before an item that is appended last. */
async function announcedOf(list, ...changes) {
  const { lines, heard } = recordAnnouncements();
  for (const change of [...changes, (items) => [...items, item('last')]]) {
    list.items = change(list.items);
    await list.updateComplete;
  }
  await heard('Item last');
  return lines.slice(0, -1);
}

describe('a log announces', () => {
  it('what is appended, and keeps the browser from announcing its rows', async () => {
    const list = await mountLog();
    await list.scrollToIndex(10);
    expect(await announcedOf(list, (items) => [...items.slice(2), item(100), item(101)])).to.eql([
      'Item 100',
      'Item 101',
    ]);
    expect([list.range.first < 20, list.shadowRoot.querySelector('#content').ariaLive]).to.eql([true, 'off']);
    await expectAccessible(list);
  });

  it('nothing for history, an edit, a removal or another conversation', async () => {
    const changes = [
      (items) => [item(-1), ...items],
      (items) => items.map((each) => ({ ...each })),
      (items) => items.slice(0, -1),
      () => evenItems(30, { firstId: 500 }),
    ];
    expect(await announcedOf(await mountLog(), ...changes)).to.eql([]);
  });

  it('a message that arrives above a typing indicator', async () => {
    const list = await mountLog({ items: [item(0), item('typing')] });
    expect(await announcedOf(list, ([first, typing]) => [first, item(1), typing])).to.eql(['Item 1']);
  });

  it('the first messages of an empty chat, but not a history that arrives late', async () => {
    expect(await announcedOf(await mountLog({ items: [] }), () => evenItems(2))).to.eql(['Item 0', 'Item 1']);
    expect(await announcedOf(await mountLog({ items: [] }), () => evenItems(30))).to.eql([]);
  });

  it('nothing that a filter hides, or lets through later', async () => {
    const list = await mountLog({ filter: ({ id }) => id !== 99 && id !== 100 });
    const widen = (items) => ((list.filter = ({ id }) => id !== 100), items);
    expect(await announcedOf(list, (items) => [...items, item(100)], widen)).to.eql([]);
  });

  it('only the number of a great many', async () => {
    const list = await mountLog();
    expect(await announcedOf(list, (items) => [...items, ...evenItems(200, { firstId: 100 })])).to.eql([
      'New items: 200.',
    ]);
  });

  it('the text that a screen reader would find in the row', async () => {
    const html =
      '<template><b>Ann:</b><p>Look <img alt="a cat"><i aria-hidden="true">!</i><i hidden>?</i></p></template>';
    const list = await mountLog({ binder: null, html });
    const { lines } = recordAnnouncements();
    list.insertItems(100, [item(100)]);
    await until(() => lines.length);
    expect(lines).to.eql(['Ann: Look a cat']);
  });

  it('nothing while it has aria-live="off"', async () => {
    const list = await mountLog({ attributes: { 'aria-live': 'off' } });
    const unmute = (items) => (list.removeAttribute('aria-live'), items);
    expect(await announcedOf(list, (items) => [...items, item(100)], unmute)).to.eql([]);
  });
});
