<script lang="ts">
  import type { BinderList as ListElement } from 'binder-list';
  import { BinderList } from 'binder-list/svelte';
  import { BinderList as CoreList } from 'binder-list/svelte/core';
  import { board, is, paged, pager, pagerBySlug, posts, slugOf, type Post } from './typed.js';

  let unkeyed = $state<ListElement<Post>>();
  let byId = $state<ListElement<Post, number>>();
  let selected = $state(new Set<unknown>());
</script>

<BinderList items={posts} bind:element={unkeyed} bind:selectedKeys={selected} onItemClick={({ detail }) => is.number(detail.key)}>
  {#snippet post(item, row)}{is.post(item)} {is.number(row.key)}{/snippet}
</BinderList>
<BinderList items={posts} bind:element={byId} />
<BinderList items={posts} keyField="slug" onItemClick={({ detail }) => is.string(detail.key)} />
<BinderList items={posts} keyOf={slugOf} onItemClick={({ detail }) => is.string(detail.key)} />
<BinderList items={posts} keyOf={(post) => post.slug}>
  {#snippet children(_, row)}{is.string(row.key)}{/snippet}
</BinderList>
<BinderList pager={pagerBySlug} onItemClick={({ detail }) => is.string(detail.key)} />
<BinderList
  items={posts}
  onSelectionChange={({ detail }) => {
    // @ts-expect-error: the keys are numbers
    detail.selectedKeys.has('7');
  }}
/>

<BinderList items={posts} canDrop={(_, target) => is.post(target)} onItemMove={({ detail }) => is.posts(detail.items)} />
<BinderList items={posts} extensions={board} canDrop={(_, target) => is.postOrNone(target)} />
<BinderList {pager} onItemMove={({ detail }) => is.postsOrNone(detail.items)} />

<CoreList extensions={paged}>
  {#snippet post(item, row)}{is.post(item)} {is.string(row.key)}{/snippet}
</CoreList>
