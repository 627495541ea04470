import { resolveConfig } from '../paging/config.js';
import { disturbanceBy } from '../paging/editing/disturbance.js';
import { ItemKeys } from '../paging/item-keys.js';
import { opposite } from '../paging/listing.js';
import { joinPage } from '../paging/loading/join.js';
import { PageWindow } from '../paging/loading/page-window.js';
import { loadPage } from '../paging/page.js';
import type { ObservableSource, Page, PageQuery, PagerOptions, PagingState, Side } from '../paging/types.js';

/** What `stepSource()` returns. A load rejects with the error that a pager would report. */
export interface SourceStepper<Item, Key> {
  /** Loads the page at `key`, or else at `initialKey`, and forgets any earlier pages. */
  refresh(key?: Key): Promise<Page<Item, Key>>;
  /** Loads the next page. Resolves with the source's reply, or with null at the end. */
  append(): Promise<Page<Item, Key> | null>;
  /** Loads the previous page. Resolves with the source's reply, or with null at the start. */
  prepend(): Promise<Page<Item, Key> | null>;
  /** The pages that a pager would hold, in list order, after `maxSize` is applied and without repeated items. */
  readonly pages: readonly Page<Item, Key>[];
  /** Returns what `refreshKey` would receive after an access to an index, or to the first item that passes a test. */
  state(anchor: number | ((item: Item) => unknown)): PagingState<Item, Key>;
}

/**
 * Lets a test make a pager's requests to a source one at a time, without prefetching. It takes a pager's options, and
 * needs no DOM.
 */
export function stepSource<Item, Key>(
  source: ObservableSource<Item, Key>,
  options: Omit<PagerOptions<Item, Key>, 'source' | 'mediator'>,
): SourceStepper<Item, Key> {
  const config = resolveConfig({ ...options, source });
  const keys = new ItemKeys(options.keyOf, (message) => console.warn(`binder-list: ${message}`));
  const { pageSize } = config;
  let current: PageWindow<Item, Key> | undefined;

  const load = (query: PageQuery<Key>): Promise<Page<Item, Key>> =>
    loadPage(source, { ...query, pageSize, signal: new AbortController().signal });

  function loaded(): PageWindow<Item, Key> {
    if (!current) throw new Error('Await refresh() first');
    return current;
  }

  async function extend(side: Side): Promise<Page<Item, Key> | null> {
    const window = loaded();
    const noEdits = disturbanceBy([]);
    const edge = window.edge(side, noEdits.displaced);
    if (!edge) return null;
    const { page, leads } = await joinPage(edge, {
      load,
      source,
      config,
      keyOf: keys.of,
      disturbance: () => noEdits,
      onRepeat: (item, repeat) => window.noteRepeat(item, repeat, true),
    });
    if (!leads) window.expectProgress(edge, page);
    window.add(edge, page, leads);
    window.trim(opposite(side));
    return page;
  }

  return {
    async refresh(key = options.initialKey ?? undefined) {
      const query = { type: 'refresh', key, size: config.initialLoadSize } as const;
      const page = await load(query);
      current = new PageWindow(config, keys, query, page);
      return page;
    },
    append: () => extend('append'),
    prepend: () => extend('prepend'),
    get pages() {
      return current?.state(undefined).pages ?? [];
    },
    state(anchor) {
      const window = loaded();
      const { start, end, placeholders } = window;
      if (typeof anchor === 'function') {
        const offset = window.chunks.flatMap(({ items }) => items).findIndex((item) => anchor(item));
        if (offset < 0) throw new RangeError('No loaded item passes the test');
        return window.state(start + offset);
      }
      const length = window.indexOf(end) + placeholders.append;
      if (!(anchor >= 0 && anchor < length)) throw new RangeError(`Index ${anchor} is outside the ${length} items`);
      return window.state(start + anchor - placeholders.prepend);
    },
  };
}
