<script lang="ts">
  import { BinderList } from 'binder-list/svelte/core';
  import type { Post } from './api';

  const { posts }: { posts: Post[] } = $props();
</script>

<BinderList items={posts} style="height: 20rem">
  {#snippet children(post)}<a href="/posts/{post.id}">{post.title}</a>{/snippet}
</BinderList>
