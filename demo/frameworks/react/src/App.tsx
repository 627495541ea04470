import type { BinderList as BinderListElement } from 'binder-list';
import { BinderList } from 'binder-list/react';
import { useRef, useState } from 'react';
import { createPlaylist, type Entry } from './playlist';

export function App() {
  const [entries, setEntries] = useState<readonly Entry[]>(createPlaylist);
  const [selected, setSelected] = useState<ReadonlySet<unknown>>(new Set());
  const [liked, setLiked] = useState<string[]>([]);
  const list = useRef<BinderListElement<Entry>>(null);

  function toggleLike(id: string) {
    setLiked(liked.includes(id) ? liked.filter((each) => each !== id) : [...liked, id]);
  }

  return (
    <>
      <p role="status">
        {selected.size} selected, {liked.length} liked
      </p>
      <BinderList
        ref={list}
        items={entries}
        onItemMove={({ detail }) => setEntries(detail.items)}
        selectedKeys={selected}
        onSelectionChange={({ detail }) => setSelected(detail.selectedKeys)}
        rowOptions={{ album: { sticky: true } }}
        canSelect={(entry) => entry.type === 'track'}
        selection="multiple"
        reorderable
        aria-label="Playlist"
        rows={{
          album: (album) => <h2>{album.title}</h2>,
          track: (track) => (
            <div className="track">
              <span>{track.title}</span>
              <time>{track.length}</time>
              <button onClick={() => toggleLike(track.id)}>{liked.includes(track.id) ? 'Liked' : 'Like'}</button>
            </div>
          ),
        }}
        empty="The playlist is empty."
      />
      <p>
        <button onClick={() => list.current?.scrollToIndex(entries.length - 1)}>Go to the end</button>
      </p>
    </>
  );
}
