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
  /** The page size of the pager that read last. */
  pageSize(): number | undefined;
  /** Makes the pagers that use this source reload. */
  invalidate(): void;
  /** Makes them reload if the stored list is no longer the one that they show. */
  invalidateIfReplaced(): Promise<void>;
  /** Makes them read the stored edits again, as soon as they have subscribers. */
  noteOthersEdits(): void;
}

/** The source that reads what the mediator has stored. */
export function storedSource<Item>(store: FallbackStore, tabs: TabChannel): StoredSource<Item> {
  const watchers = new Set<(change: { replaced: boolean }) => void>();
  let shownRevision: string | undefined;
  let pageSize: number | undefined;
  let hasUnreadEdits = false;
  let latestSave: Promise<unknown> | undefined;

  const invalidate = (): void => watchers.forEach((watcher) => watcher({ replaced: true }));
  const invalidateIfReplaced = async (): Promise<void> => {
    if (watchers.size && (await store.read(NO_ENTRIES))?.list.revision !== shownRevision) invalidate();
  };
  const noteOthersEdits = (): void => {
    hasUnreadEdits = !watchers.size;
    for (const watcher of watchers) watcher({ replaced: false });
  };

  return {
    jumps: true,
    stableKeys: true,
    pageSize: () => pageSize,
    invalidate,
    invalidateIfReplaced,
    noteOthersEdits,

    saveEdits(saved, deletedIds) {
      const changes = [
        ...saved.map((edit) => [edit.id, edit] as const),
        ...deletedIds.map((id) => [id, undefined] as const),
      ];
      const saving = store.saveEdits(new Map(changes));
      if (saving === latestSave) return;
      latestSave = saving;
      void saving.then((slice) => slice && !store.isInMemory && tabs.post('edited'));
    },

    async load(request): Promise<StoredPage<Item>> {
      pageSize = request.pageSize;
      const slice = await store.read((list) => rangeOf(request, list));
      if (request.type === 'refresh') shownRevision = slice?.list.revision;
      // Another tab has refreshed, and its broadcast has not arrived yet. Invalidating aborts this request.
      else if (request.key?.revision !== slice?.list.revision) invalidate();
      if (!slice) return { items: [] };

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
        edits: list.edits,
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
      // The list may have been replaced while the pager had no subscribers.
      if (shownRevision) void invalidateIfReplaced();
      if (hasUnreadEdits) noteOthersEdits();
      return () => {
        watchers.delete(watcher);
        stopListening();
      };
    },
  };
}

function rangeOf({ type, key, size }: LoadRequest<StoredKey>, { start, end }: ListRecord): [number, number] {
  const clamp = (position: number): number => Math.max(start, Math.min(position, end));
  const position = key?.position ?? 0;
  if (type === 'prepend') return [clamp(position - size), clamp(position)];
  // A refresh from the network may have left fewer items than the user had scrolled past.
  const from = clamp(type === 'refresh' ? Math.min(position, end - size) : position);
  return [from, clamp(from + size)];
}
