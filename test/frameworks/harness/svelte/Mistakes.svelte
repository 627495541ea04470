<script lang="ts">
  import { BinderList } from 'binder-list/svelte';
  import { BinderList as CoreList } from 'binder-list/svelte/core';
  import { probe } from './probe';

  const items = probe.items(1);
  const loose = [{ type: 'any' as string, size: 1 }];
  const kinds = [{ kind: 'a' as const, size: 1 }];
</script>

<BinderList {items} layout="wrongLayout" />
<BinderList {items} filter={(item) => item.wrongFilter} onItemClick={({ detail }) => detail.item.wrongEvent}>
  {#snippet user(item)}{item.name} {item.title}{/snippet}
</BinderList>
<BinderList pager={probe.pager()}>
  {#snippet children(item)}{item.id} {item.wrongPaged}{/snippet}
</BinderList>
<BinderList items={loose} class="loose" filter={(item) => item.size} onItemClick={({ detail }) => detail.item.size}>
  {#snippet any(item)}{item.size} {item.wrongLoose}{/snippet}
  {#snippet listEmpty()}Nothing{/snippet}
</BinderList>
<BinderList items={kinds} typeField="kind">
  {#snippet a(item)}{item.size} {item.wrongKind}{/snippet}
</BinderList>
<CoreList {items} onItemClick={({ detail }) => detail.item.id}>
  {#snippet user(item)}{item.name} {item.wrongCore}{/snippet}
</CoreList>
<CoreList {items} canSwipe={() => true} />
