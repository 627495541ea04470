<script lang="ts">
  import { createInfiniteQuery } from '@tanstack/svelte-query';
  import { BinderList } from 'binder-list/svelte';
  import { fetchPosts } from './api';

  const query = createInfiniteQuery(() => ({
    queryKey: ['posts'],
    queryFn: ({ pageParam }) => fetchPosts(pageParam),
    initialPageParam: 0,
    getNextPageParam: (page) => page.next,
  }));
  const posts = $derived(query.data?.pages.flatMap((page) => page.posts));
</script>

<BinderList
  items={posts}
  hasMore={!query.data || query.hasNextPage}
  onLoadMore={({ detail }) => detail.waitUntil(query.fetchNextPage({ cancelRefetch: false, throwOnError: true }))}
  style="height: 20rem"
>
  {#snippet children(post)}<p>{post.title}</p>{/snippet}
  {#snippet listEmpty()}No posts yet{/snippet}
</BinderList>
