import { expect } from '@open-wc/testing';
import { listSettled } from '../../src/testing/index.ts';
import { firstVisibleItem, onPage, rowAt } from './open-page.js';
import { click } from '../support/input.js';
import { until } from '../support/list.js';

describe('/api/cities', () => {
  const get = (query) => fetch(`/api/cities?${query}`);

  it('pages and searches without regard to accents', async () => {
    const { items, total } = await (await get('offset=135230&limit=10')).json();
    expect([items.length, total]).to.eql([3, 135_233]);
    const found = await (await get('q=SAO+PAULO')).json();
    expect(found.items[0]).to.include({ name: 'São Paulo', country: 'BR' });
  });

  it('fails on request, and names a bad parameter', async () => {
    expect((await get('failures=100')).status).to.equal(503);
    const refused = await get('limit=-1');
    expect([refused.status, await refused.text()]).to.eql([400, 'limit must be a whole number from 0 to 500']);
  });
});

describe('demo/paging.html', () => {
  const retryButton = (list) => list.shadowRoot.querySelector('[part=load-button]');
  async function searchFor({ find, list }, text) {
    Object.assign(find('#search'), { value: text }).dispatchEvent(new Event('input'));
    await listSettled(list);
  }

  it(
    'jumps, fails, and retries',
    onPage('paging', async ({ find, list }) => {
      find('[name=failures]').value = 100;
      await list.scrollToIndex(70_000);
      await until(() => retryButton(list));
      expect(firstVisibleItem(list)).to.equal(undefined);
      find('[name=failures]').value = 0;
      await click(retryButton(list));
      await listSettled(list);
      expect(firstVisibleItem(list)).to.have.property('name');
    }),
  );

  it(
    'saves a star and a deletion, and undoes those whose requests fail',
    onPage('paging', async ({ find, list }) => {
      const places = () =>
        list.pager
          .snapshot()
          .slice(1, 4)
          .map(({ name, starred }) => name + (starred ? '*' : ''));
      const press = (index, button) => click(rowAt(list, index).querySelector(button));
      const saved = () => find('#requests').querySelectorAll('.saved').length;
      const [first, , third] = places();
      await press(1, '.star');
      await press(2, '.trash');
      await until(() => saved() === 2);
      await list.pager.refresh();
      await listSettled(list);
      const edited = places();
      expect(edited.slice(0, 2)).to.eql([`${first}*`, third]);

      find('[name=failures]').value = 100;
      const seen = new Set();
      list.pager.subscribe(() => seen.add(places()[0]));
      for (const [button, message] of [
        ['.star', 'Could not save the star'],
        ['.trash', 'Could not delete'],
      ]) {
        await press(1, button);
        await until(() => find('#notice').textContent.startsWith(message));
        expect(places()).to.eql(edited);
      }
      expect([...seen]).to.eql([first, `${first}*`, third]);
    }),
  );

  it(
    'shows an earlier search from the cache while offline',
    onPage('paging', async (page) => {
      const { find, list } = page;
      await click(find('[name=cached]'));
      await searchFor(page, 'oslo');
      const shown = list.pager.snapshot();
      expect(shown.map(({ name }) => name)).to.include.members(['Norway', 'Oslo']);
      await click(find('[name=offline]'));
      await searchFor(page, 'never stored');
      expect([list.pager.length, !!retryButton(list)]).to.eql([0, true]);
      await searchFor(page, 'oslo');
      expect(list.pager.snapshot()).to.eql(shown);
      expect(retryButton(list).checkVisibility()).to.equal(true);
    }),
  );
});
