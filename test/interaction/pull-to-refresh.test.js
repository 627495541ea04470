import { expect } from '@open-wc/testing';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { pagerOf, requestOf, sizedSource } from '../paging/list-helpers.js';
import { can, centerOf, mouse, touch } from '../support/input.js';
import { painted, record, rowWithId, until } from '../support/list.js';
import { announced, dragBy, element, evenItems, mount } from './helpers.js';

const indicatorOf = (list) => list.shadowRoot.querySelector('[part~=refresh-indicator]:not([hidden])');

async function pull(target, distance) {
  await dragBy(target, 0, distance, { input: touch });
  await touch.end();
  await painted();
}

describe('pull to refresh', () => {
  beforeEach(function () {
    if (!can.touch) this.skip();
  });

  it('follows the finger, asks once, and spins until the promise settles', async () => {
    const list = await mount({ pullToRefresh: true });
    const requests = record(list, 'refresh-request');
    const { promise, resolve } = Promise.withResolvers();
    list.addEventListener('refresh-request', ({ detail }) => detail.waitUntil(promise));
    await dragBy(element(list, 1), 0, 120, { input: touch });
    expect([indicatorOf(list).part.contains('pulling'), requests.length]).to.eql([true, 0]);
    await touch.end();
    await until(() => indicatorOf(list).part.contains('refreshing'));
    await pull(element(list, 1), 120);
    resolve();
    await until(() => !indicatorOf(list));
    expect([requests.length, announced()]).to.eql([1, 'Refreshed.']);
  });

  it('ignores a short pull, a mouse, and a pull away from the start', async () => {
    const list = await mount({ pullToRefresh: true });
    const requests = record(list, 'refresh-request');
    await pull(element(list, 1), 50);
    await dragBy(element(list, 1), 0, 200);
    await mouse.up();
    await list.scrollToIndex(2);
    await pull(element(list, 3), 250);
    expect([requests, indicatorOf(list)]).to.eql([[], null]);
  });

  it('leaves scrolling forwards alone', async function () {
    if (!can.touchScroll) this.skip();
    const list = await mount({ pullToRefresh: true });
    await pull(element(list, 8), -150);
    expect(list.scrollTop).to.be.above(0);
  });

  it('leaves a zoomed page to be panned, but works in one that an on-screen keyboard has shifted', async () => {
    const list = await mount({ pullToRefresh: true });
    const requests = record(list, 'refresh-request');
    const counts = [];
    for (const scale of [2, 1]) {
      for (const [name, value] of Object.entries({ scale, offsetTop: 120 }))
        Object.defineProperty(visualViewport, name, { value, configurable: true });
      await pull(element(list, 1), 120);
      delete visualViewport.scale;
      delete visualViewport.offsetTop;
      counts.push(requests.length);
    }
    expect(counts).to.eql([0, 1]);
  });

  it('shows a failure', async () => {
    const list = await mount({ pullToRefresh: true, messages: { refreshFailed: 'Offline' } });
    list.addEventListener('refresh-request', ({ detail }) => detail.waitUntil(Promise.reject(new Error('No'))));
    await pull(element(list, 1), 120);
    expect([indicatorOf(list).textContent, announced()]).to.eql(['Offline', 'Offline']);
  });

  it('works on an empty list', async () => {
    const list = await mount({ pullToRefresh: true, items: [] });
    const requests = record(list, 'refresh-request');
    await pull(list, 120);
    expect(requests).to.have.length(1);
  });

  it('refreshes a pager, unless that is prevented', async () => {
    const source = arraySource(evenItems(100));
    let refreshes = 0;
    const load = (request) => ((refreshes += request.type === 'refresh'), source.load(request));
    const pager = new Pager({ pageSize: 20, source: { ...source, load } });
    const list = await mount({ pullToRefresh: true, items: undefined, pager });
    await until(() => rowWithId(list, 1));
    await pull(element(list, 1), 120);
    await until(() => refreshes === 2 && !indicatorOf(list));
    list.addEventListener('refresh-request', (event) => event.preventDefault());
    await pull(element(list, 1), 120);
    expect(refreshes).to.equal(2);
  });

  for (const [what, abandon] of Object.entries({
    'disposed of': (list) => list.pager.dispose(),
    replaced: (list) => (list.pager = pagerOf(sizedSource(100))),
  })) {
    it(`does not say that it has refreshed a pager that was ${what} meanwhile`, async () => {
      const source = sizedSource(100);
      const list = await mount({ pullToRefresh: true, items: undefined, pager: pagerOf(source) });
      await until(() => rowWithId(list, 1));
      source.manual = true;
      await pull(element(list, 1), 120);
      await requestOf(source);
      abandon(list);
      await until(() => !indicatorOf(list));
      expect(announced()).not.to.equal('Refreshed.');
    });
  }
});

describe('refreshing', () => {
  const isSpinning = (list) => !!indicatorOf(list)?.part.contains('refreshing');

  for (const [orientation, dir] of [
    ['vertical', 'ltr'],
    ['horizontal', 'ltr'],
    ['horizontal', 'rtl'],
  ]) {
    it(`shows the indicator at the start of a scrolled ${orientation} ${dir} list, and moves no row`, async () => {
      const list = await mount({ orientation, attributes: { dir } });
      const requests = record(list, 'refresh-request');
      await list.scrollToIndex(50);
      list.setAttribute('refreshing', '');
      await painted();
      const [disc, frame] = [centerOf(indicatorOf(list)), list.getBoundingClientRect()];
      const inline = dir === 'rtl' ? frame.right - disc.x : disc.x - frame.left;
      const [along, across] = orientation === 'vertical' ? [disc.y - frame.top, inline] : [inline, disc.y - frame.top];
      expect(along).to.be.within(16, 64);
      expect(across).to.be.closeTo(200, 16);
      expect(rowWithId(list, 50).start).to.be.closeTo(0, 1);
      expect([isSpinning(list), requests]).to.eql([true, []]);
      list.refreshing = false;
      await painted();
      expect([indicatorOf(list), list.hasAttribute('refreshing')]).to.eql([null, false]);
    });
  }

  it('is announced', async () => {
    await mount({ refreshing: true, messages: { refreshing: 'Getting mail' } });
    await until(() => announced().includes('Getting mail'));
  });

  describe('with a pull', () => {
    beforeEach(function () {
      if (!can.touch) this.skip();
    });

    it('keeps the indicator until the app is done, and takes no pull meanwhile', async () => {
      const list = await mount({ pullToRefresh: true });
      const requests = record(list, 'refresh-request');
      list.addEventListener('refresh-request', () => (list.refreshing = true));
      await pull(element(list, 1), 120);
      await pull(element(list, 1), 120);
      expect([isSpinning(list), requests.length]).to.eql([true, 1]);
      list.refreshing = false;
      await painted();
      expect(indicatorOf(list)).to.equal(null);
      await pull(element(list, 1), 120);
      expect(requests).to.have.length(2);
    });

    it('ends a pull that is under way', async () => {
      const list = await mount({ pullToRefresh: true });
      const requests = record(list, 'refresh-request');
      await dragBy(element(list, 1), 0, 120, { input: touch });
      list.refreshing = true;
      await touch.end();
      await painted();
      expect([isSpinning(list), requests]).to.eql([true, []]);
    });

    it('leaves a failure on show', async () => {
      const list = await mount({ pullToRefresh: true });
      list.addEventListener('refresh-request', ({ detail }) => {
        list.refreshing = true;
        detail.waitUntil(Promise.reject(new Error('No')));
      });
      await pull(element(list, 1), 120);
      list.refreshing = false;
      await painted();
      expect(indicatorOf(list).part.contains('failed')).to.equal(true);
    });
  });
});
