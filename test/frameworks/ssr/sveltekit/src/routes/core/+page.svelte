<script>
  import { keepPosition } from 'binder-list/extensions';
  import { BinderList } from 'binder-list/svelte/core';
  import { posts } from '../../feed';
  import PostRow from '../../PostRow.svelte';

  const extensions = [keepPosition()];
</script>

<BinderList items={posts} serverRows={30} {extensions}>
  {#snippet children(post)}<PostRow {post} />{/snippet}
</BinderList>
