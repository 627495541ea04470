<script lang="ts">
  import type { BinderList as BinderListElement } from 'binder-list';
  import { BinderList } from 'binder-list/svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { createPlaylist, type Entry } from './playlist';

  let entries = $state(createPlaylist());
  let selected = $state<string[]>([]);
  const liked = new SvelteSet<string>();
  let list = $state<BinderListElement<Entry>>();

  function toggleLike(id: string) {
    if (!liked.delete(id)) liked.add(id);
  }
</script>

<p role="status">{selected.length} selected, {liked.size} liked</p>
<BinderList
  bind:element={list}
  bind:items={entries}
  bind:selectedKeys={selected}
  rowOptions={{ album: { sticky: true } }}
  canSelect={(entry) => entry.type === 'track'}
  selection="multiple"
  reorderable
  aria-label="Playlist"
>
  {#snippet album(item)}
    <h2>{item.title}</h2>
  {/snippet}
  {#snippet track(item)}
    <div class="track">
      <span>{item.title}</span>
      <time>{item.length}</time>
      <button onclick={() => toggleLike(item.id)}>{liked.has(item.id) ? 'Liked' : 'Like'}</button>
    </div>
  {/snippet}
  {#snippet listEmpty()}The playlist is empty.{/snippet}
</BinderList>
<p><button onclick={() => list?.scrollToIndex(entries.length - 1)}>Go to the end</button></p>
