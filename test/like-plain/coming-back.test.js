import { expect } from '@open-wc/testing';
import { feeds, serverOf } from '../support/feeds.js';
import { click, keyboard, mouse } from '../support/input.js';
import { frames, makeItems, painted, renderedRows, rowWithId, until, visibleRows } from '../support/list.js';
import { scrollPosition, setScrollPosition } from '../support/screen.js';
import { partOf } from './helpers.js';
import { openSite } from './site.js';

/** The first rows mislead the estimate, so a position in px stands for another row in a new list. */
const items = makeItems(1000, { size: (id) => (id < 20 ? 90 : 40 + (id % 4) * 10) });

const ROW = '<template><p data-id="{{id}}" style="height: {{size}}px">Item {{id}}</p></template>';

function addList(view, attributes, row = ROW) {
  view.document.body.insertAdjacentHTML('beforeend', `<binder-list ${attributes}>${row}</binder-list>`);
  return view.document.body.lastChild;
}

const withPage = (view) => (addList(view, 'scroller="ancestor"').items = items);

const withOwnScroller = (view, { keepPosition }) =>
  Object.assign(addList(view, 'style="height: 400px"'), { items }).use(keepPosition());

function placeOf(list) {
  const [{ id, start }] = visibleRows(list);
  return { id, start };
}

/** Scrolls in steps that show every row, and gives the place that was reached. */
async function read(site, steps = 12, list = site.list) {
  await mouse.click(560, 490);
  while (steps--) {
    setScrollPosition(list, scrollPosition(list) + 390);
    await painted();
  }
  await site.settled();
  return placeOf(list);
}

function expectPlace(list, { id, start }) {
  expect(placeOf(list).id).to.equal(id);
  expect(placeOf(list).start).to.be.closeTo(start, 1);
}

describe('coming back to a page', function () {
  this.timeout(60_000);

  for (const [name, fill] of Object.entries({ 'scroller="ancestor"': withPage, 'keepPosition()': withOwnScroller })) {
    it(`by a reload, Back or Forward shows the same row at the same offset, with ${name}`, async () => {
      const site = await openSite(fill);
      const first = await read(site);
      await site.reload();
      expectPlace(site.list, first);
      await site.goTo(`${site.view.location.href}&second`);
      expectPlace(site.list, { id: 0, start: 0 });
      const second = await read(site, 5);
      await site.back();
      expectPlace(site.list, first);
      await site.forward();
      expectPlace(site.list, second);
      expect(site.view.history.scrollRestoration).to.equal('auto');
    });
  }

  it('waits for items that come later, and finds the item among more of them', async () => {
    const site = await openSite((view) => addList(view, 'scroller="ancestor"'));
    site.list.items = items;
    await site.settled();
    const place = await read(site);
    await site.leave();
    await site.back();
    site.list.items = [...makeItems(30, { firstId: -30 }), ...items];
    await site.settled();
    expectPlace(site.list, place);
  });

  it('gives way to a user who scrolls before the items have come', async () => {
    const site = await openSite((view) => {
      addList(view, 'scroller="ancestor"').insertAdjacentHTML('beforebegin', '<p style="height: 2000px"></p>');
    });
    site.list.items = items;
    await site.settled();
    await read(site);
    await site.reload();
    await mouse.wheel(200, 200, { deltaY: -600 });
    await until(() => site.view.scrollY < 1400);
    await site.settled();
    site.list.items = items;
    await site.settled();
    expect(site.view.scrollY).to.be.below(1400);
  });

  it('lets the app’s own restoreState() stand against the browser’s restoration', async () => {
    let state;
    const site = await openSite((view) => {
      withPage(view);
      void view.document.querySelector('binder-list').restoreState(state);
    });
    await read(site);
    state = { version: 1, key: 700, index: 700, offset: -12 };
    await site.reload();
    expectPlace(site.list, { id: 700, start: -12 });
  });

  it('starts at the top when a link leads to it again', async () => {
    const site = await openSite(withPage);
    const { href } = site.view.location;
    await read(site);
    await site.leave();
    await site.goTo(href);
    expectPlace(site.list, { id: 0, start: 0 });
  });

  it('tells two lists apart', async () => {
    const site = await openSite((view, exports) => [1, 2].forEach(() => withOwnScroller(view, exports)));
    const lists = () => [...site.view.document.querySelectorAll('binder-list')];
    const places = [await read(site, 3, lists()[0]), await read(site, 8, lists()[1])];
    await site.reload();
    lists().forEach((list, at) => expectPlace(list, places[at]));
  });

  it('puts what was typed into no other item', async () => {
    const row =
      '<template><p data-id="{{id}}" style="height: 40px"><input name="note" value="note {{id}}"></p></template>';
    let shown = items;
    const site = await openSite((view) => (addList(view, 'style="height: 400px"', row).items = shown));
    await click(partOf(site.list, 0, 'input'));
    shown = items.slice(100);
    await keyboard.type('typed');
    await site.leave();
    await site.back();
    const fieldOf = ({ id }) => partOf(site.list, id, 'input');
    expect(
      renderedRows(site.list)
        .filter((each) => fieldOf(each).value !== `note ${each.id}`)
        .map(({ id }) => id),
    ).to.eql([]);
    await until(() => renderedRows(site.list).every((each) => !fieldOf(each).hasAttribute('autocomplete')));
  });
});

describe('coming back to a list that has to load its items again', function () {
  this.timeout(60_000);

  /** The app loads a page whenever the end is in view, and tells the list nothing of that. */
  function byItself(list, server, isChat) {
    list.anchor = isChat ? 'end' : 'start';
    const longer = (items, count) => (isChat ? items.slice(-count) : items.slice(0, count));
    const load = () => server.reply((items) => (list.items = longer(items, list.items.length + 30)));
    list.addEventListener('range-change', ({ detail: { first, last } }) => {
      if ((isChat ? first < 3 : last >= list.items.length - 1) && !server.pending) void load();
    });
    void load();
  }

  /** Each load of the page gets 7 more new items, on top or in a chat at the end. */
  async function openFeed(name, scroller) {
    const server = serverOf(2000);
    let visits = 0;
    const site = await openSite((view, exports) => {
      const news = makeItems(7, { firstId: 5000 + 7 * visits++, size: 40 });
      if (feeds[name] && !name.includes('tree')) server.items[name.includes('chat') ? 'push' : 'unshift'](...news);
      const list = addList(view, scroller === 'ancestor' ? 'scroller="ancestor"' : 'style="height: 400px"');
      if (scroller !== 'ancestor') list.use(exports.keepPosition());
      if (feeds[name]) feeds[name](list, server, exports);
      else byItself(list, server, name.includes('chat'));
    });
    async function quiet() {
      for (let requests; requests !== server.requests || server.pending; await site.settled())
        requests = server.requests;
    }
    await quiet();
    await mouse.click(560, 490);
    for (let step = 0; step < 13; step++) {
      setScrollPosition(site.list, scrollPosition(site.list) + (name.includes('chat') ? -350 : 350));
      await frames(2);
      await until(() => !server.pending);
    }
    await quiet();
    const { id, start } = visibleRows(site.list).find((row) => row.id >= 0);
    const expectBack = () => expect(rowWithId(site.list, id)?.start).to.be.closeTo(start, 1);
    return { site, server, quiet, expectBack };
  }

  const names = [
    'has-more',
    'offsets with separators',
    'cursors',
    'chat with has-more',
    'chat with cursors',
    'lazy tree',
  ];
  for (const name of [...names, 'the app’s own loading', 'a chat’s own loading']) {
    for (const scroller of ['ancestor', 'self']) {
      it(`by Back or a reload shows the same item: ${name}, scroller="${scroller}"`, async () => {
        const { site, quiet, expectBack } = await openFeed(name, scroller);
        await site.leave();
        await site.back();
        await quiet();
        expectBack();
        await site.reload();
        await quiet();
        expectBack();
      });
    }
  }

  async function halfWayBack() {
    const feed = await openFeed('has-more', 'ancestor');
    const release = feed.server.hold();
    await feed.site.reload();
    release();
    const releaseNext = feed.server.hold();
    await until(() => feed.site.list.items.length && feed.server.pending);
    await feed.site.settled();
    return { ...feed, release: releaseNext };
  }

  it('keeps the place for a user who leaves again before it is reached', async () => {
    const { site, quiet, release, expectBack } = await halfWayBack();
    await site.leave();
    release();
    await site.back();
    await quiet();
    expectBack();
  });

  it('gives way to a user who scrolls meanwhile', async () => {
    const { site, quiet, release } = await halfWayBack();
    const { scrollY } = site.view;
    await mouse.wheel(200, 200, { deltaY: -200 });
    await until(() => site.view.scrollY < scrollY - 150);
    await site.settled();
    const place = placeOf(site.list);
    release();
    await quiet();
    expectPlace(site.list, place);
  });

  it('gives way to an app that asks for the last item meanwhile', async () => {
    const { site, quiet, release } = await halfWayBack();
    await site.list.scrollToIndex(Infinity);
    const place = placeOf(site.list);
    release();
    await quiet();
    expectPlace(site.list, place);
  });
});

describe('with a pushState router', function () {
  this.timeout(60_000);

  /** Shows the list, or a long article at `#article`. With `delay`, a route is shown some frames after its entry changes. */
  function router({ delay, late, manual }) {
    return (view) => {
      const positions = new Map();
      function show() {
        view.document.body.innerHTML = '';
        if (view.location.hash === '#article') view.document.body.innerHTML = '<p style="height: 9000px">Article</p>';
        else if (!late) withPage(view);
        else {
          const list = addList(view, 'scroller="ancestor"');
          view.requestAnimationFrame(() => view.requestAnimationFrame(() => (list.items = items)));
        }
      }
      if (manual) view.history.scrollRestoration = 'manual';
      view.navigate = (hash) => {
        positions.set(view.location.hash, view.scrollY);
        view.history.pushState({}, '', hash);
        show();
        view.scrollTo(0, 0);
      };
      function onPopState() {
        show();
        if (manual) view.requestAnimationFrame(() => view.scrollTo(0, positions.get(view.location.hash) ?? 0));
      }
      view.addEventListener('popstate', () => (delay ? frames(25).then(onPopState) : onPopState()));
      show();
    };
  }

  const routers = {
    'that renders at once': {},
    'that takes a while to render': { delay: true },
    'whose items come later': { late: true },
    'that restores the scroll position itself': { manual: true },
  };
  for (const [name, options] of Object.entries(routers)) {
    it(`${name}, Back returns to the row, and other routes are restored as before`, async () => {
      const site = await openSite(router(options));
      const place = await read(site);
      site.view.navigate('#article');
      await site.settled();
      site.view.scrollTo(0, 6234);
      await site.settled();
      site.view.navigate('#again');
      await site.settled();
      expectPlace(site.list, { id: 0, start: 0 });
      const again = await read(site, 4);
      async function go(steps) {
        const { firstChild } = site.view.document.body;
        await site.traverse(steps);
        await until(() => !firstChild.isConnected, 'the route to be shown');
        await site.settled();
      }
      await go(-1);
      expect(site.view.scrollY).to.be.closeTo(6234, 1);
      await go(-1);
      expectPlace(site.list, place);
      await go(2);
      expectPlace(site.list, again);
    });
  }

  it('a list that stays on the page has a place for each entry', async () => {
    const site = await openSite(withOwnScroller);
    const first = await read(site, 3);
    site.view.history.pushState({}, '', '#filtered');
    const second = await read(site, 6);
    await site.traverse(-1);
    expectPlace(site.list, first);
    await site.traverse(1);
    expectPlace(site.list, second);
  });
});

describe('the stored places', function () {
  this.timeout(60_000);
  const KEY = 'binder-list:positions';

  it('are read in version 1', async () => {
    const site = await openSite(withOwnScroller);
    const { navigation, location } = site.view;
    const id = JSON.stringify(`${navigation?.currentEntry?.key ?? ''} ${location.href} 0`);
    const place = '{"position":{"version":1,"key":640,"index":12,"offset":-7},"scroll":480}';
    site.list.remove();
    sessionStorage.setItem(KEY, `{"version":1,"places":[[${id},${place}]]}`);
    await site.reload();
    expectPlace(site.list, { id: 640, start: -7 });
  });

  it('are no error when they are damaged, or of a later version', async () => {
    const site = await openSite(withOwnScroller);
    for (const stored of ['{', 'null', '{"version":1,"places":7}', '{"version":1,"places":[7]}', '{"version":2}']) {
      site.list.remove();
      sessionStorage.setItem(KEY, stored);
      await site.reload();
      expectPlace(site.list, { id: 0, start: 0 });
    }
  });

  function refuse() {
    throw new DOMException('No storage');
  }
  const faults = {
    full: (view) => (view.Storage.prototype.setItem = refuse),
    blocked: (view) => Object.defineProperty(view, 'sessionStorage', { get: refuse }),
  };
  for (const [name, breakStorage] of Object.entries(faults)) {
    it(`are kept in memory when the storage is ${name}`, async () => {
      const site = await openSite((view, exports) => (breakStorage(view), withOwnScroller(view, exports)));
      const first = await read(site, 3);
      site.view.history.pushState({}, '', '#next');
      await read(site, 3);
      await site.traverse(-1);
      expectPlace(site.list, first);
    });
  }
});
