import { expect } from '@open-wc/testing';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { makeItems, mountList, painted, record, rowWithId, visibleRows } from '../support/list.js';
import { expectAtEnd, expectAtStart, expectSoundScreen, scrollPosition, setScrollPosition } from '../support/screen.js';

describe('saveState and restoreState', () => {
  for (const name of ['list', 'grid', 'masonry', 'horizontal, right to left', 'in the window']) {
    it(`bring the same item to the same offset in a new element, when items come later with more above: ${name}`, async () => {
      const old = await mountArranged(arrangements[name], { items: makeItems(5000) });
      await old.scrollToIndex(3000);
      setScrollPosition(old, scrollPosition(old) + 17);
      const stored = JSON.stringify(old.saveState());
      const { id, start } = visibleRows(old)[0];
      old.remove();

      const list = await mountArranged(arrangements[name], { items: [] });
      const restored = list.restoreState(JSON.parse(stored));
      await painted();
      expect(JSON.stringify(list.saveState())).to.equal(stored);
      list.items = makeItems(5100, { firstId: -100 });
      expect(await restored).to.equal(true);
      expect(rowWithId(list, id).start).to.be.closeTo(start, 1);
      expectSoundScreen(list);
    });
  }

  it('read the stored states of version 1', async () => {
    const list = await mountList({ items: makeItems(1000) });
    await list.restoreState(JSON.parse('{"version":1,"key":640,"index":12,"offset":-7.5}'));
    expect(rowWithId(list, 640).start).to.be.closeTo(-7.5, 0.6);
    await list.restoreState(JSON.parse('{"version":1,"index":300,"offset":0}'));
    expect(list.range.first).to.equal(300);
    await list.restoreState(JSON.parse('{"version":1,"key":5,"index":5,"offset":0,"end":true}'));
    expectAtEnd(list);
  });

  it('fall back to the index when the key is gone or cannot be stored', async () => {
    const list = await mountList({ items: makeItems(1000), keyOf: (item) => item });
    await list.scrollToIndex(400);
    expect(list.saveState()).to.deep.equal({ version: 1, index: 400, offset: 0 });
    await list.restoreState({ version: 1, key: 'gone', index: 5000, offset: 0 });
    expectAtEnd(list);
  });

  it('keep the next row where it was when the item is gone, and others have come above', async () => {
    const list = await mountList({ items: makeItems(1000) });
    await list.scrollToIndex(400);
    const [state, { start }] = [list.saveState(), rowWithId(list, 402)];
    list.items = makeItems(1100, { firstId: -100 }).filter(({ id }) => id !== 400 && id !== 401);
    await list.scrollToIndex(0);
    await list.restoreState(state);
    expect(rowWithId(list, 402).start).to.be.closeTo(start, 1);
  });

  it('return a chat to its end, however many messages came since', async () => {
    const state = (await mountList({ items: makeItems(100), anchor: 'end' })).saveState();
    const list = await mountList({ items: makeItems(300), anchor: 'end' });
    await list.scrollToIndex(0);
    await list.restoreState(state);
    list.insertItems(300, makeItems(2, { firstId: 300 }));
    await list.updateComplete;
    expectAtEnd(list);
  });

  it('report a state that cannot be read, pass over none at all, and stay where they are', async () => {
    const list = await mountList({ items: makeItems(100) });
    const errors = record(list, 'binder-error');
    const damaged = [{ position: '3' }, { nearby: [7] }].map((part) => ({ version: 1, index: 5, offset: 0, ...part }));
    for (const state of [
      null,
      undefined,
      'text',
      { version: 2, index: 5, offset: 0 },
      { version: 1, index: 'x' },
      ...damaged,
    ]) {
      expect(await list.restoreState(state)).to.equal(false);
    }
    expect(errors.map(({ error }) => error.message.match(/the state('s \w+)?/)[0])).to.deep.equal([
      'the state',
      "the state's version",
      "the state's index",
      "the state's position",
      "the state's nearby",
    ]);
    expectAtStart(list);
  });
});
