import type { LoadRequest, Page, PagingSource } from '../types.js';
import type { FallbackStore } from './fallback-store.js';
import { NO_ENTRIES, type ListRecord } from './store.js';
import type { TabChannel } from './tab-channel.js';

/** The boundary between two stored items. */
interface StoredKey {
  readonly position: number;
  readonly revision: string;
}

/** A page that remembers where in the store it lies. */
export interface StoredPage<Item> extends Page<Item, StoredKey> {
  readonly list?: ListRecord;
  readonly from?: number;
}

interface StoredSource<Item> extends PagingSource<Item, StoredKey> {
  /** Whether the server has refused this cache's latest request, so that it must show nothing that is stored. */
  isDenied: boolean;
  /** The page size of the pager that read last. */
  pageSize(): number | undefined;
  /** Makes the pagers that use this source reload. */
  invalidate(): void;
  /** Makes them reload if the stored list is no longer the one that they show. */
  invalidateIfReplaced(): Promise<void>;
  /** Makes them read the stored edits again, as soon as they have subscribers. */
  noteOthersEdits(): void;
}

/** The source that reads what the mediator has stored. `blank` makes a list for edits when none is stored. */
export function storedSource<Item>(
  store: FallbackStore,
  tabs: TabChannel,
  blank: () => ListRecord,
): StoredSource<Item> {
  const watchers = new Set<(change: { replaced: boolean }) => void>();
  let shown: { readonly revision?: string; readonly clearCount: number } | undefined;
  let pageSize: number | undefined;
  let hasUnreadEdits = false;
  let latestSave: Promise<unknown> | undefined;
  let pagerCount = 0;

  const invalidate = (): void => watchers.forEach((watcher) => watcher({ replaced: true }));
  const invalidateIfReplaced = async (): Promise<void> => {
    if (!watchers.size) return;
    const revision = (await store.read(NO_ENTRIES))?.list.revision;
    if (revision !== shown?.revision || (shown && shown.clearCount !== store.clearCount)) invalidate();
  };
  const noteOthersEdits = (): void => {
    hasUnreadEdits = !watchers.size;
    for (const watcher of watchers) watcher({ replaced: false });
  };
  const catchUp = (): void => {
    if (!shown) return;
    void store.checkForClear();
    void invalidateIfReplaced();
  };
  // WebKit drops the messages to a page that is in the back/forward cache.
  const onPageShow = ({ persisted }: PageTransitionEvent): void => {
    catchUp();
    if (persisted) noteOthersEdits();
  };

  const source: StoredSource<Item> = {
    jumps: true,
    stableKeys: true,
    isDenied: false,
    pageSize: () => pageSize,
    invalidate,
    invalidateIfReplaced,
    noteOthersEdits,

    retain() {
      pagerCount++;
      return () => {
        if (--pagerCount) return;
        tabs.close();
        // Without the channel, rows in memory could miss a clear.
        store.forget();
      };
    },

    saveEdits(saved, deletedIds) {
      // The pager has not heard yet that a clear has ended its edits.
      if (shown && shown.clearCount !== store.clearCount) return;
      const changes = [
        ...saved.map((edit) => [edit.id, edit] as const),
        ...deletedIds.map((id) => [id, undefined] as const),
      ];
      const saving = store.saveEdits(new Map(changes), blank);
      if (saving === latestSave) return;
      latestSave = saving;
      void saving.then((slice) => slice && !store.isInMemory && tabs.post('edited'));
    },

    async load(request): Promise<StoredPage<Item>> {
      pageSize = request.pageSize;
      const slice = await store.read((list) => rangeOf(request, list));
      const { clearCount } = store;
      if (request.type === 'refresh') shown = { revision: slice?.list.revision, clearCount };
      // Another tab has refreshed, and its broadcast has not arrived yet. Invalidating aborts this request.
      else if (request.key?.revision !== slice?.list.revision) invalidate();
      const { edits = [], settledIds = [], refreshedAt = 0, isDenied = false } = slice?.list ?? {};
      const stored = { edits, settledIds, refreshedAt, clearCount, isDenied: isDenied || source.isDenied };
      if (!slice || stored.isDenied) return { items: [], stored };

      const { list, from, entries } = slice;
      const { revision, start, end } = list;
      const to = from + entries.length;
      const laterKeys = { prepend: { position: from, revision }, append: { position: to, revision } };
      return {
        items: entries.map(({ item }) => item as Item),
        prevKey: from > start ? laterKeys.prepend : null,
        nextKey: to < end ? laterKeys.append : null,
        laterKeys,
        itemsBefore: from - start,
        itemsAfter: end - to,
        stored,
        list,
        from,
      };
    },

    refreshKey({ anchorPage, anchorOffset, config }) {
      const { list, from = 0 }: Partial<StoredPage<Item>> = anchorPage ?? {};
      const position = from + anchorOffset - Math.floor(config.initialLoadSize / 2);
      return list && { position, revision: list.revision };
    },

    watch(watcher) {
      watchers.add(watcher);
      const stopListening = tabs.listen();
      store.setInUse(true);
      globalThis.addEventListener?.('pageshow', onPageShow);
      // The list may have been replaced while the pager had no subscribers.
      catchUp();
      if (hasUnreadEdits) noteOthersEdits();
      return () => {
        watchers.delete(watcher);
        stopListening();
        if (watchers.size) return;
        store.setInUse(false);
        globalThis.removeEventListener?.('pageshow', onPageShow);
      };
    },
  };
  return source;
}

function rangeOf({ type, key, size }: LoadRequest<StoredKey>, { start, end }: ListRecord): [number, number] {
  const clamp = (position: number): number => Math.max(start, Math.min(position, end));
  const position = key?.position ?? 0;
  if (type === 'prepend') return [clamp(position - size), clamp(position)];
  // A refresh from the network may have left fewer items than the user had scrolled past.
  const from = clamp(type === 'refresh' ? Math.min(position, end - size) : position);
  return [from, clamp(from + size)];
}
