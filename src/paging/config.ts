import { check, checkFunction, checkInteger } from './check.js';
import type { PagerOptions, PagingConfig } from './types.js';

/** Checks a pager's options and fills in the defaults. */
export function resolveConfig<Item, Key>(options: PagerOptions<Item, Key>): PagingConfig {
  checkInteger('pageSize', options?.pageSize, 1);
  const { pageSize, source, mediator, keyOf } = options;
  checkFunction('source.load', source?.load);
  if (mediator) checkFunction('mediator.load', mediator.load);
  if (keyOf) checkFunction('keyOf', keyOf);

  const {
    prefetchDistance = pageSize,
    initialLoadSize = 3 * pageSize,
    placeholders = true,
    maxSize = Infinity,
    jumpThreshold = source.jumps ? 3 * pageSize : Infinity,
  } = options;
  check(typeof placeholders === 'boolean', 'placeholders', 'a boolean', placeholders);
  checkInteger('prefetchDistance', prefetchDistance, 0);
  // With neither, no access could ever ask for a second page.
  check(placeholders || prefetchDistance, 'prefetchDistance', 'above 0 when placeholders is false', 0);
  checkInteger('initialLoadSize', initialLoadSize, 1);
  if (maxSize !== Infinity) {
    checkInteger('maxSize (pageSize + 2 * prefetchDistance or more)', maxSize, pageSize + 2 * prefetchDistance);
  }
  if (jumpThreshold !== Infinity) {
    checkInteger('jumpThreshold', jumpThreshold, 1);
    checkFunction('With a jumpThreshold, source.refreshKey', source.refreshKey);
  }
  return { pageSize, prefetchDistance, initialLoadSize, placeholders, maxSize, jumpThreshold };
}
