// Runs in a page whose real quota is 10 MB.
import { arraySource } from '../../../src/paging/index.ts';
import { ids, range, scrollToEnd, started, visit } from '../helpers.js';
import { cachedPager, storageErrors, stored } from './helpers.js';

/** Random bytes, since browsers compress what they store. */
const noise = () => crypto.getRandomValues(new Uint8Array(60_000));

export async function pagePastTheQuota() {
  const source = arraySource(range(0, 299).map((id) => ({ id, noise: noise() })));
  const pager = await started(cachedPager(source));
  await scrollToEnd(pager);
  await visit(pager, 0);
  const shown = { length: pager.length, first: ids(pager)[0] };
  pager.dispose();
  const storedBefore = await stored();
  await pager.cache.clear();
  return { shown, errors: storageErrors.map(({ name }) => name), storedBefore, storedAfter: await stored() };
}
