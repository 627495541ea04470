import { expect, expectFunction, expectInteger } from '../contract/expect.js';
import type { PagerOptions, PagingConfig } from './types.js';

/** Checks a pager's options and fills in the defaults. */
export function resolveConfig<Item, Key>(options: PagerOptions<Item, Key>): PagingConfig {
  expectInteger('pageSize', options?.pageSize, 1);
  const { pageSize, source, mediator, keyOf } = options;
  expectFunction('source.load', source?.load);
  if (mediator) expectFunction('mediator.load', mediator.load);
  if (keyOf) expectFunction('keyOf', keyOf);

  const {
    prefetchDistance = pageSize,
    initialLoadSize = 3 * pageSize,
    placeholders = true,
    editable = false,
    maxSize = Infinity,
    jumpThreshold = source.jumps ? 3 * pageSize : Infinity,
  } = options;
  expect(typeof placeholders === 'boolean', 'placeholders', 'a boolean', placeholders);
  expect(typeof editable === 'boolean', 'editable', 'a boolean', editable);
  expectInteger('prefetchDistance', prefetchDistance, 0);
  // Without placeholders or prefetching, no access could ever trigger a second page.
  expect(placeholders || prefetchDistance, 'prefetchDistance', 'above 0 when placeholders is false', 0);
  expectInteger('initialLoadSize', initialLoadSize, 1);
  if (maxSize !== Infinity) {
    expectInteger('maxSize (pageSize + 2 * prefetchDistance or more)', maxSize, pageSize + 2 * prefetchDistance);
  }
  if (jumpThreshold !== Infinity) {
    expectInteger('jumpThreshold', jumpThreshold, 1);
    expectFunction('With a jumpThreshold, source.refreshKey', source.refreshKey);
  }
  return { pageSize, prefetchDistance, initialLoadSize, placeholders, maxSize, jumpThreshold };
}
