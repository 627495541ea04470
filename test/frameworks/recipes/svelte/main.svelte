<script lang="ts">
  import { QueryClient, QueryClientProvider } from '@tanstack/svelte-query';
  import { posts } from './api';
  import Feed from './Feed.svelte';
  import Posts from './Posts.svelte';

  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
</script>

<QueryClientProvider {client}>
  {#if location.search}<Feed />{:else}<Posts {posts} />{/if}
</QueryClientProvider>
