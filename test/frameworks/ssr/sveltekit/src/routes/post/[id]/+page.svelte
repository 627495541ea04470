<script>
  import { page } from '$app/state';
  import { BinderList } from 'binder-list/svelte';
</script>

<h1>Post {page.params.id}</h1>
<BinderList id="tags" items={['red', 'green']} selection="multiple">
  {#snippet children(tag)}<p>{tag}</p>{/snippet}
</BinderList>
