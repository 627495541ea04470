import { expect } from '@open-wc/testing';
import { makeItems } from '../support/list.js';
import { modelServer } from '../unit/model-server.js';
import { ids, range } from './helpers.js';
import { mountSettled, pagerOf, scrollUntil } from './list-helpers.js';
import { cachedPager, useFreshDatabase } from './offline-cache/helpers.js';

describe('a paged list whose items somebody else edits', () => {
  useFreshDatabase();

  for (const kind of ['uncountedOffset', 'pageNumber']) {
    for (const isCached of [false, true]) {
      it(`skips none after a deletion that an addition hides: ${kind}${isCached ? ', in IndexedDB' : ''}`, async () => {
        const server = modelServer(makeItems(200));
        const source = server.sources[kind]();
        const pager = isCached ? cachedPager(source) : pagerOf(source, { placeholders: false });
        const list = await mountSettled({ pager });
        server.data = [...server.data.toSpliced(2, 3), ...makeItems(3, { firstId: 200 })];
        await scrollUntil(list, () => pager.loadStates.append.done);
        expect(ids(pager)).to.eql(range(0, 202));
      });
    }
  }
});
