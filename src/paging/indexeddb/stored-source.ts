import type { LoadRequest, Page, PagingSource } from '../types.js';
import type { ListRecord, SelectRange, Slice } from './store.js';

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
  /** Tells the other tabs, and the other caches of this list, that it has been replaced. */
  broadcastReplacement(): void;
  /** Makes the pagers that use this source reload. */
  invalidate(): void;
}

/** The source that reads what the mediator has stored. */
export function storedSource<Item>(
  read: (select: SelectRange) => Promise<Slice | undefined>,
  channelName: string,
): StoredSource<Item> {
  const watchers = new Set<(change: { replaced: boolean }) => void>();
  let channel: BroadcastChannel | undefined;
  let shownRevision: string | undefined;

  const invalidate = (): void => watchers.forEach((watcher) => watcher({ replaced: true }));
  const invalidateIfReplaced = async (): Promise<void> => {
    if ((await read(() => [0, 0]))?.list.revision !== shownRevision) invalidate();
  };

  return {
    jumps: true,
    invalidate,

    async load(request): Promise<StoredPage<Item>> {
      const slice = await read((list) => rangeOf(request, list));
      if (request.type === 'refresh') shownRevision = slice?.list.revision;
      // Another tab has refreshed, and its broadcast has not arrived yet. Invalidating aborts this request.
      else if (request.key?.revision !== slice?.list.revision) invalidate();
      if (!slice) return { items: [] };

      const { list, from, entries } = slice;
      const { revision, start, end } = list;
      const to = from + entries.length;
      return {
        items: entries.map(({ item }) => item as Item),
        prevKey: from > start ? { position: from, revision } : null,
        nextKey: to < end ? { position: to, revision } : null,
        itemsBefore: from - start,
        itemsAfter: end - to,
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
      if (!channel) {
        channel = new BroadcastChannel(channelName);
        channel.onmessage = invalidateIfReplaced;
        // A broadcast may have been missed while the pager had no subscribers.
        if (shownRevision) void invalidateIfReplaced();
      }
      return () => {
        watchers.delete(watcher);
        if (watchers.size) return;
        channel?.close();
        channel = undefined;
      };
    },

    broadcastReplacement() {
      const sender = channel ?? new BroadcastChannel(channelName);
      sender.postMessage('replaced');
      if (sender !== channel) sender.close();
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
