<script lang="ts">
  import type { BinderList as Element } from 'binder-list';
  import { BinderList } from 'binder-list/svelte';
  import { onMount } from 'svelte';
  import { fade } from 'svelte/transition';
  import { load, log, probe, type Panel, type User } from './probe';
  import UserCard from './UserCard.svelte';

  const { panel }: { panel: Panel } = $props();
  let element = $state<Element<User>>();
  onMount(() => probe.onMount?.(element!));
  const stop = (event: Event) => event.stopPropagation();
</script>

<section role="none" onclick={stop} out:fade={{ duration: 100_000 }}>
  <BinderList
    id="list"
    bind:element
    {...panel.attributes}
    items={panel.users}
    binders={panel.binders}
    selection="single"
    onItemClick={({ detail }) => log('click', detail.item)}
  >
    {#snippet user(item)}
      {#if panel.isLate}
        {#await load(item) then}<p style:height="30px">{item.name}</p>{/await}
      {:else}
        <div style:height="30px"><b>{item.name}</b> <UserCard /> <i role="none" onclick={stop}>Stop</i></div>
      {/if}
    {/snippet}
  </BinderList>
  <div id="plain" {...panel.attributes}></div>
</section>
