<script lang="ts">
  import { transferItems } from 'binder-list/extensions';
  import { BinderList } from 'binder-list/svelte';
  import { posts, type Post } from './api';

  const column = (name: string, posts: Post[]) => ({ name, posts, extensions: [transferItems({ group: 'posts' })] });
  const columns = $state([column('Drafts', posts), column('Published', [])]);
</script>

<div style="display: flex">
  {#each columns as each (each.name)}
    <section style="flex: 1">
      <h2>{each.name}: {each.posts.length}</h2>
      <BinderList bind:items={each.posts} reorderable extensions={each.extensions} aria-label={each.name} style="height: 20rem">
        {#snippet children(post)}<p>{post.title}</p>{/snippet}
      </BinderList>
    </section>
  {/each}
</div>
