import { expect } from '@open-wc/testing';
import { offsetSource, Pager } from '../../src/paging/index.ts';
import { requestOf } from '../paging/list-helpers.js';
import { spy } from '../paging/helpers.js';
import { until } from '../support/list.js';
import { hear, key, open, overhear, press, rows } from './reader.js';

/** A pager whose loads wait for the test. With `total` it has placeholders. */
function manualPager(total) {
  const page = ({ offset, limit }) => ({ items: rows(limit, offset + 1), ...(total ? { total } : { hasMore: true }) });
  const source = spy({ ...offsetSource(page), stableKeys: true }, { manual: true });
  const pager = new Pager({ pageSize: 5, initialLoadSize: 5, source });
  const settle = (how) => async () => (await requestOf(source))[how]();
  return { pager, reply: settle('reply'), fail: settle('fail') };
}

async function tabTo(pattern) {
  for (let presses = 0; presses < 3; presses++) if (pattern.test(await press('Tab'))) return;
  expect.fail(`Tab did not reach ${pattern}`);
}

const focusedId = (list) => list.rowOf(document.activeElement)?.key;

describe('with Orca', () => {
  for (const isLast of [false, true]) {
    it(`Load more leads to the first new row${isLast ? ' of the last page' : ''}`, async () => {
      const list = await open({ items: rows(5), hasMore: true, loadMore: 'button' });
      const load = () => Object.assign(list, { items: rows(25), hasMore: !isLast });
      list.addEventListener('load-more', ({ detail }) => detail.waitUntil(Promise.resolve().then(load)));
      await tabTo(/Load more/);
      expect(await press('Return', /Items loaded: 20/)).to.match(/Row 6\b/);
      expect(focusedId(list)).to.equal(6);
      await press('Down', /Row 7\b/);
    });
  }

  it('Retry stays in reach after a failure, and leads to the first new row after a success', async () => {
    const { pager, reply, fail } = manualPager();
    const list = await open({ pager });
    await reply();
    await overhear(fail, /Could not load/);
    await tabTo(/Retry/);
    await key('Return');
    await overhear(fail, /Retry push button/);
    await key('Return');
    expect(await overhear(reply, /Items loaded: 5/)).to.match(/Row 6\b/);
    expect(focusedId(list)).to.equal(6);
  });

  it('custom loading and error slots are spoken, and their button leads to the first row', async () => {
    const { pager, reply, fail } = manualPager();
    const html = '<p slot="loading">Fetching</p><p slot="error">No luck <button data-action="retry">Again</button></p>';
    const list = await open({ pager, html });
    await overhear(fail, /No luck/);
    await tabTo(/Again/);
    await press('Return', /Fetching/);
    expect(await overhear(reply, /Items loaded: 5/)).to.match(/Row 1\b/);
    expect(focusedId(list)).to.equal(1);
  });

  it('a custom load-state row is spoken', async () => {
    const { pager, reply, fail } = manualPager();
    await open({ pager, html: '<template data-type="load-state"><p>Status: {{status}}</p></template>' });
    await overhear(reply, /Status: loading/);
    await overhear(fail, /Status: error/);
  });

  it('the number of loaded items is not given as the total', async () => {
    await open({ items: rows(60), hasMore: true, loadMore: 'button', selection: 'single' });
    expect(await press('Tab', /Row 1\b/)).not.to.match(/\b60\b|-1/);
  });

  it('a placeholder is said to be loading, and is no image', async () => {
    const { pager, reply } = manualPager(100);
    const list = await open({ pager });
    await reply();
    await until(() => list.querySelector('[placeholder]'));
    for (let number = 1; number <= 5; number++) await press('Down', new RegExp(`Row ${number}\\b`));
    expect(await press('Down', /Loading/)).not.to.match(/image/i);
  });

  it('the row that is spoken is not under the pinned error', async () => {
    const { pager, reply, fail } = manualPager(100);
    const list = await open({ pager, selection: 'single', style: 'height: 130px' });
    await reply();
    await overhear(fail, /Could not load/);
    await tabTo(/Row 1\b/);
    for (let number = 2; number <= 5; number++) {
      await key('Down');
      await hear(new RegExp(`Row ${number}\\b`));
      const cover = list.shadowRoot.querySelector('.pinned').getBoundingClientRect();
      expect(document.activeElement.getBoundingClientRect().bottom).to.be.at.most(cover.top + 0.5);
    }
  });
});
