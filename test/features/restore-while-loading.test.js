import { expect } from '@open-wc/testing';
import { treeItems } from '../../src/index.ts';
import * as paging from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { feeds, serverOf } from '../support/feeds.js';
import { mouse } from '../support/input.js';
import { frames, makeItems, rowWithId, sizedBinder, until, visibleRows, windowOf } from '../support/list.js';
import { scrollPosition, setScrollPosition } from '../support/screen.js';

async function open(feed, server, arrangement = 'list') {
  const list = await mountArranged(arrangements[arrangement]);
  feeds[feed](list, server, { ...paging, treeItems });
  return list;
}

/** Resolves once nothing loads. */
async function quiet(list, server) {
  for (let requests; requests !== server.requests || server.pending; await frames(3)) requests = server.requests;
  await listSettled(list);
}

/** Reads on until an item is at the top with 10 px cut off, and leaves. Returns the state as it is after storage. */
async function stateAt(id, feed, server, arrangement) {
  const list = await open(feed, server, arrangement);
  await quiet(list, server);
  while (!(await list.scrollToKey(id)) || Math.abs(rowWithId(list, id).start) > 1) {
    const { start, end } = list.pager?.loadedRange ?? { start: 0, end: 1e9 };
    await list.scrollToIndex(list.anchor === 'end' ? start : end - 1);
    await frames(1);
    if (list.loadMore === 'button') list.shadowRoot.querySelector('[part=load-button]').click();
    await quiet(list, server);
  }
  await quiet(list, server);
  setScrollPosition(list, scrollPosition(list) + 10);
  const state = JSON.parse(JSON.stringify(list.saveState()));
  list.remove();
  return state;
}

async function expectRestored(list, server, state, id, start = -10) {
  expect(await list.restoreState(state)).to.equal(true);
  expect(rowWithId(list, id)?.start, 'on arrival').to.be.closeTo(start, 1);
  await quiet(list, server);
  expect(rowWithId(list, id)?.start, 'once all has loaded').to.be.closeTo(start, 1);
}

const withoutHints = ({ version, key, index, offset }) => ({ version, key, index, offset });

describe('restoreState(), in a list that has to load its items again,', function () {
  this.timeout(60_000);

  for (const feed of Object.keys(feeds).filter((name) => !name.includes('tree'))) {
    describe(feed, () => {
      const isChat = feed.includes('chat');
      /** It is among the last of a page, and far from the page that loads first. */
      const id = isChat ? 1827 : 178;
      const news = (server, count) =>
        server.items[isChat ? 'push' : 'unshift'](...makeItems(count, { firstId: 5000, size: 40 }));
      let state;
      before(async () => (state = await stateAt(id, feed, serverOf(2000))));

      it('returns to the item, and loads little beyond it', async () => {
        const server = serverOf(2000);
        await expectRestored(await open(feed, server), server, state, id);
        expect(server.requests).to.be.at.most(10);
      });

      it('finds it after many new items, also by a state that has only a key and an index', async () => {
        for (const stored of [state, withoutHints(state)]) {
          const server = serverOf(2000);
          news(server, 205);
          const list = await open(feed, server);
          await expectRestored(list, server, stored, id);
          list.remove();
        }
      });

      it('keeps the next row in its place if the item is gone, and looks no further', async () => {
        const server = serverOf(2000);
        server.items.splice(id, 1);
        news(server, 7);
        await expectRestored(await open(feed, server), server, state, id + 1, 30);
        expect(server.requests).to.be.at.most(12);
      });

      it('stops looking if all that was in view is gone', async () => {
        const server = serverOf(2000);
        server.items.splice(id - 5, 30);
        const list = await open(feed, server);
        expect(await list.restoreState(state)).to.equal(true);
        await quiet(list, server);
        expect(server.requests).to.be.below(45);
        if (!feed.includes('button')) expect(visibleRows(list).at(-1).id).to.be.closeTo(id, 45);
      });

      it('ends when a load fails', async () => {
        const server = serverOf(2000);
        const list = await open(feed, server);
        await quiet(list, server);
        server.isDown = true;
        expect(await list.restoreState(state)).to.equal(false);
        await quiet(list, server);
        const { requests } = server;
        await frames(5);
        expect([server.requests, list.saveState().key === id]).to.eql([requests, false]);
      });

      it('says where it is going, and gives way to another request', async () => {
        const server = serverOf(2000);
        const list = await open(feed, server);
        await quiet(list, server);
        const { id: first } = visibleRows(list).find((row) => row.id >= 0);
        const release = server.hold();
        const restored = list.restoreState(state);
        await until(() => server.pending);
        expect(list.saveState()).to.eql(state);
        void list.scrollToKey(first);
        expect(await restored).to.equal(false);
        release();
        await quiet(list, server);
        expect(rowWithId(list, first).start).to.be.closeTo(0, 1);
      });
    });
  }

  for (const arrangement of ['grid', 'masonry', 'pages', 'horizontal, right to left', 'in a scrolling ancestor']) {
    for (const feed of ['has-more', 'offsets with separators']) {
      it(`returns to the item: ${feed}, ${arrangement}`, async () => {
        const server = serverOf(2000);
        const state = { version: 1, key: 178, index: 178, offset: arrangement === 'pages' ? 0 : -10 };
        await expectRestored(await open(feed, server, arrangement), server, state, 178, state.offset);
      });
    }
  }

  it('goes further back than it would search, by the position', async () => {
    for (const feed of ['chat with has-more', 'chat with cursors']) {
      const state = await stateAt(1200, feed, serverOf(2000));
      const server = serverOf(2000);
      await expectRestored(await open(feed, server), server, state, 1200);
    }
  });

  it('goes by the position if the items have no keys', async () => {
    const mount = async (server) =>
      Object.assign(await open('offsets with separators', server), { keyOf: (item) => item });
    const before = serverOf(2000);
    const old = await mount(before);
    for (const index of [25, 55, 85, 115, 145]) await old.scrollToIndex(index).then(() => quiet(old, before));
    const { id } = visibleRows(old).find((row) => row.id >= 0);
    const { start } = rowWithId(old, id);
    const server = serverOf(2000);
    const state = old.saveState();
    old.remove();
    await expectRestored(await mount(server), server, state, id, start);
  });

  describe('while a page is on its way', () => {
    async function waiting() {
      const server = serverOf(2000);
      const list = await open('has-more', server);
      await quiet(list, server);
      const release = server.hold();
      const restored = list.restoreState({ version: 1, key: 178, index: 178, offset: -10 });
      await until(() => server.pending);
      const { left, top, right } = windowOf(list);
      const finish = () => (release(), restored.then((result) => quiet(list, server).then(() => result)));
      return { list, finish, inside: [left + 100, top + 100], outside: [right + 50, top + 100] };
    }

    const interruptions = {
      'a wheel': ({ inside }) => mouse.wheel(...inside, { deltaY: -100 }),
      'a wheel that has nowhere to scroll yet': ({ inside }) => mouse.wheel(...inside, { deltaY: 100 }),
      'a click on a row': ({ inside }) => mouse.click(...inside),
      'a script that scrolls': ({ list }) => (list.scrollTop = 100),
    };
    for (const [name, interrupt] of Object.entries(interruptions)) {
      it(`gives way to ${name}`, async () => {
        const scene = await waiting();
        await interrupt(scene);
        await frames(3);
        expect(await scene.finish()).to.equal(false);
        expect(visibleRows(scene.list)[0].id).to.be.below(35);
      });
    }

    it('outlasts a sideways swipe, and a click elsewhere', async () => {
      const { list, finish, inside, outside } = await waiting();
      await mouse.wheel(...inside, { deltaX: 30 });
      await mouse.click(...outside);
      expect([await finish(), visibleRows(list)[0].id]).to.eql([true, 178]);
    });
  });

  it('asks an app that gives no promise once for each page', async () => {
    const list = await mountArranged(arrangements.list, { items: makeItems(100), hasMore: true });
    let asked = 0;
    list.addEventListener('load-more', async () => {
      asked++;
      await frames(20);
      list.items = makeItems(300);
    });
    expect(await list.restoreState({ version: 1, key: 200, index: 10, offset: 0 })).to.equal(true);
    expect([asked, visibleRows(list)[0].id]).to.eql([1, 200]);
  });

  it('goes on when a tall load-state row leaves, and the browser scrolls back', async () => {
    const server = serverOf(2000);
    const html = '<template data-type="load-state"><p style="height: 150px">Loading</p></template>';
    for (const feed of ['has-more', 'cursors']) {
      const list = await mountArranged(arrangements.list, { html });
      feeds[feed](list, server, paging);
      await expectRestored(list, server, { version: 1, key: 178, index: 178, offset: -10 }, 178);
    }
  });

  it('reads on in what a mediator has stored, although its refresh has failed', async () => {
    const server = serverOf(2000);
    const source = paging.offsetSource(({ offset, limit }) =>
      server.reply((items) => ({ items: items.slice(offset, offset + limit), hasMore: true })),
    );
    const mediator = { load: () => Promise.reject(new Error('offline')) };
    const list = await mountArranged(arrangements.list, {
      pager: new paging.Pager({ pageSize: 30, source, mediator }),
    });
    await expectRestored(list, server, { version: 1, key: 178, index: 178, offset: -10 }, 178);
  });

  it('ends when the list gets another pager', async () => {
    const server = serverOf(2000);
    const list = await open('cursors', server);
    await quiet(list, server);
    server.hold();
    const restored = list.restoreState({ version: 1, key: 178, index: 178, offset: -10 });
    await until(() => server.pending);
    const other = serverOf(2000);
    feeds.cursors(list, other, paging);
    expect(await restored).to.equal(false);
    await quiet(list, other);
    expect(visibleRows(list)[0].id).to.equal(0);
  });

  it('ends at a page that is empty', async () => {
    const server = serverOf(60);
    const list = await mountArranged(arrangements.list, { items: server.items, hasMore: true });
    list.addEventListener('load-more', ({ detail }) => detail.waitUntil(server.reply(() => {})));
    await list.restoreState({ version: 1, key: 200, index: 200, offset: 0 });
    expect([server.requests, visibleRows(list).at(-1).id]).to.eql([1, 59]);
  });

  describe('in a tree', () => {
    const feed = 'lazy tree';

    it('waits for the children of several levels', async () => {
      const state = await stateAt(1178, feed, serverOf(2000));
      for (const stored of [state, withoutHints(state)]) {
        const server = serverOf(2000);
        await expectRestored(await open(feed, server), server, stored, 1178);
      }
    });

    it('waits for the children that the last rows need below them', async () => {
      const server = serverOf(2000);
      await expectRestored(await open(feed, server), server, { version: 1, key: 97, index: 97, offset: -10 }, 97);
    });

    it('loads the roots up to an ancestor, and then waits for its children', async () => {
      async function mount(server) {
        const list = await open('has-more', server);
        const childrenOf = () => server.reply((items) => items.slice(1500, 1600));
        list.use(treeItems({ childrenOf, hasChildren: ({ id }) => id === 100, expanded: [100] }));
        return list;
      }
      const server = serverOf(2000);
      const old = await mount(server);
      await expectRestored(old, server, { version: 1, key: 1550, index: 151, offset: -10 }, 1550);
      const state = old.saveState();
      const list = await mount(server);
      await expectRestored(list, server, state, 1550);
      expect(list.items).to.have.length(120);
    });

    it('shows the ancestor whose children fail to load', async () => {
      const state = await stateAt(1178, feed, serverOf(2000));
      const server = serverOf(2000);
      server.isDown = true;
      const list = await open(feed, server);
      expect(await list.restoreState(state)).to.equal(false);
      expect(rowWithId(list, 60).start).to.be.closeTo(0, 1);
    });
  });
});

describe('saveState() names an item, and not', () => {
  it('a separator', async () => {
    const server = serverOf(2000);
    const list = await open('offsets with separators', server);
    await list.scrollToKey(-10);
    expect(list.saveState()).to.include({ key: 10, offset: 40, position: 10 });
  });

  it('a sticky header', async () => {
    const list = await mountArranged(arrangements.list, { items: makeItems(100, { size: 40 }) });
    list.binders.register('day', sizedBinder({ sticky: true }));
    list.items = list.items.with(20, { id: 20, size: 40, type: 'day' });
    await list.scrollToIndex(20);
    expect(list.saveState()).to.include({ key: 21, offset: 40 });
  });

  it('a placeholder', async () => {
    const server = serverOf(2000);
    const list = await open('offsets', server);
    await list.scrollToIndex(1000);
    await quiet(list, server);
    const { start } = list.pager.loadedRange;
    server.hold();
    await list.scrollToIndex(start - 2);
    expect(list.saveState()).to.include({ key: start, offset: 80 });
  });

  it('the divider that stays first in a chat', async () => {
    const server = serverOf(2000);
    const old = await open('chat with a button', server);
    await quiet(old, server);
    await old.scrollToIndex(0);
    const [divider, message] = visibleRows(old);
    expect(divider.id).to.be.below(0);
    const state = old.saveState();
    old.remove();
    server.items.push(...makeItems(10, { firstId: 2000, size: 40 }));
    await expectRestored(await open('chat with a button', server), server, state, message.id, message.start);
  });
});
