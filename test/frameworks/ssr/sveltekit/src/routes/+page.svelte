<script>
  import { page } from '$app/state';
  import { BinderList } from 'binder-list/svelte';
  import { propsFor } from '../feed';
  import PostRow from '../PostRow.svelte';

  const props = propsFor(page.url.searchParams.get('case'));
  let hasHeader = $state(true);
</script>

{#snippet header()}<p>Latest posts</p>{/snippet}

<button id="toggle" onclick={() => (hasHeader = !hasHeader)}>Header</button>
<BinderList {...props} listHeader={hasHeader ? header : undefined}>
  {#snippet listFooter()}<p>That is all</p>{/snippet}
  {#snippet listEmpty()}<p class="notice">No posts yet</p>{/snippet}
  {#snippet listLoading()}<p class="notice">Loading posts</p>{/snippet}
  {#snippet listError()}<p class="notice">Could not load posts</p>{/snippet}
  {#snippet listSwipeEnd()}Archive{/snippet}
  {#snippet day(item)}<h2 data-id={item.id}>{item.title}</h2>{/snippet}
  {#snippet children(post)}<PostRow {post} />{/snippet}
</BinderList>
