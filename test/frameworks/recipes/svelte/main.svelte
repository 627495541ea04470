<script lang="ts">
  import { QueryClient, QueryClientProvider } from '@tanstack/svelte-query';
  import { posts } from './api';
  import Board from './Board.svelte';
  import Feed from './Feed.svelte';
  import Posts from './Posts.svelte';

  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
</script>

<QueryClientProvider {client}>
  {#if location.search === '?feed'}<Feed />{:else if location.search}<Board />{:else}<Posts {posts} />{/if}
</QueryClientProvider>
