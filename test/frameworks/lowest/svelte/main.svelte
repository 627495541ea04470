<!-- The recipes without the feed, whose TanStack Query needs Svelte 5.25. -->
<script lang="ts">
  import { posts } from './api';
  import Board from './Board.svelte';
  import Posts from './Posts.svelte';
</script>

{#if location.search}<Board />{:else}<Posts {posts} />{/if}
