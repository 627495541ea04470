import { expect } from '@open-wc/testing';
import { offsetSource } from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { makeItems, mountList, until, visibleIds } from '../support/list.js';
import { pagerOf } from './list-helpers.js';

async function mountOffline() {
  const network = { isUp: false };
  const items = makeItems(100);
  const source = offsetSource(async ({ offset, limit }) => {
    if (!network.isUp) throw new Error('offline');
    return { items: items.slice(offset, offset + limit), total: items.length };
  });
  return { list: await mountList({ pager: pagerOf(source) }), network };
}

describe('a scroll request, when the first load fails,', () => {
  it('resolves to false, whether it came before or after, and is not carried out later', async () => {
    const { list, network } = await mountOffline();
    expect(await list.scrollToIndex(10)).to.equal(false);
    expect(await list.scrollToKey(10)).to.equal(false);
    network.isUp = true;
    list.pager.retry();
    await listSettled(list);
    expect(visibleIds(list)[0]).to.equal(0);
  });

  it('waits for a retry that has begun', async () => {
    const { list, network } = await mountOffline();
    await listSettled(list);
    network.isUp = true;
    list.pager.retry();
    expect(await list.scrollToIndex(10)).to.equal(true);
  });

  it('still restores a saved position after a retry', async () => {
    const other = await mountList({ items: makeItems(100) });
    await other.scrollToIndex(10);
    const { list, network } = await mountOffline();
    expect(await list.restoreState(other.saveState())).to.equal(false);
    network.isUp = true;
    list.pager.retry();
    await until(() => visibleIds(list)[0] === 10);
  });

  it('resolves to false if the pager is disposed of instead', async () => {
    const list = await mountList({ pager: pagerOf(offsetSource(() => new Promise(() => {}))) });
    const answer = list.scrollToIndex(10);
    list.pager.dispose();
    expect(await answer).to.equal(false);
  });

  it('resolves to false in a list with has-more', async () => {
    const list = await mountList({ items: [], filter: () => true });
    list.addEventListener('load-more', ({ detail }) => detail.waitUntil(Promise.reject(new Error('offline'))));
    list.hasMore = true;
    expect(await list.scrollToIndex(10)).to.equal(false);
  });
});
