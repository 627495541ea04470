<script lang="ts">
  import { BinderList } from 'binder-list/svelte';
  import { setContext } from 'svelte';
  import { counted, follow, initialState, log, logError, matches, nameOf, notice } from './probe';
  import { plainBinders, probe, viewHooks } from './probe';
  import type { Item, State } from './probe';
  import Panel from './Panel.svelte';
  import RowMenu from './RowMenu.svelte';
  import UserCard from './UserCard.svelte';

  const app = $state(initialState());
  Object.assign(probe, { state: app, change: (mutate: (state: State) => void) => mutate(app) });
  setContext('theme', () => app.theme);
  const byQuery = (item: Item) => matches(item, () => app.query);
</script>

{#snippet banner()}Banner {app.label}{/snippet}

{#if app.bare !== undefined}
  <binder-list
    id="bare"
    items={app.items}
    binders={plainBinders}
    onitem-click={({ detail }: CustomEvent) => log('bare', detail.item)}>{app.bare}</binder-list
  >
{:else if app.isCounting}
  <BinderList id="list" items={app.items}>
    {#snippet children(item, row)}<p>{counted(item, row)}</p>{/snippet}
  </BinderList>
{:else if app.panel}
  {#if app.mounted}<Panel panel={app.panel} />{/if}
{:else if app.mounted}
  <!-- Svelte has no keep-alive. Its users hide what they want to keep. -->
  <div hidden={!app.active}>
    <BinderList
      id="list"
      class="from-{app.first}"
      bind:items={app.items}
      bind:selectedKeys={app.selectedKeys}
      pager={app.pager}
      filter={app.query === undefined ? undefined : byQuery}
      environment={{ follow, first: Math.min(app.first, 0) }}
      keyOf={(item) => item.id}
      rowOptions={{ header: { sticky: true }, user: { recycle: app.recycle, ...viewHooks(app.label) } }}
      selection="multiple"
      reorderable
      onItemClick={({ detail }) => log('click', detail.item)}
      onRangeChange={({ detail }) => (app.first = detail.first)}
      refreshing={app.refreshing}
      clickAction={app.clickAction}
      gestures={app.gestures}
      extensions={app.extensions}
      onGestureStart={notice}
      onGestureEnd={notice}
      onAnimationsEnd={notice}
      onFilterChange={notice}
      onItemAction={notice}
      onBinderError={logError}
      listHeader={app.banner ? banner : undefined}
    >
      {#snippet header(item)}<h2>{item.title}</h2>{/snippet}
      {#snippet user(item, row)}
        <div class="user" style:height="{item.height}px" data-index={row.index} data-selected={row.selected}>
          <b>{nameOf(item)}</b>
          <i data-payload={row.payload}>{app.label}</i>
          <UserCard />
          <input value={item.note} oninput={({ currentTarget }) => (item.note = currentTarget.value)} />
          <button class="follow" onclick={() => row.dispatch('follow')}>Follow</button>
          <button class="kept" onclick={() => (row.state.kept = true)}>{row.state.kept ? 'kept' : 'new'}</button>
          {#if item.hasMenu}<RowMenu user={item} />{/if}
        </div>
      {/snippet}
      {#snippet shelf(item)}
        <BinderList class="shelf" items={item.users} orientation="horizontal">
          {#snippet user(inner)}<span>{item.id} {inner.id} <UserCard /></span>{/snippet}
        </BinderList>
      {/snippet}
      {#snippet placeholder()}<p class="placeholder" style:height="40px">…</p>{/snippet}
      {#snippet children(item)}<p class="other">{item.id}</p>{/snippet}
      {#snippet listEmpty()}Nothing{/snippet}
      {#snippet listSwipeEnd()}Archive{/snippet}
    </BinderList>
  </div>
{/if}

<style>
  b {
    color: rgb(1, 2, 3);
  }
</style>
