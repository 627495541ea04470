<svelte:options runes />

<script lang="ts">
  import { flushSync, getAllContexts, mount, onMount, unmount, untrack } from 'svelte';
  import type { RowState } from '../common/row-snapshot.js';
  import { ListLink, MountedRows, sortProps } from './internals.js';
  import Row from './Row.svelte';
  import type { BinderListProps, RowSnippet } from './types.js';

  let {
    items = $bindable(),
    selectedKeys = $bindable(),
    element = $bindable(),
    rows,
    rowOptions,
    ...rest
  }: BinderListProps<unknown, unknown, string, Iterable<unknown>> = $props();

  const { attributes, slots, templates } = $derived(sortProps(rest, rows));
  const context = getAllContexts();
  const reactiveStates = new WeakMap<RowState, RowState>();
  let list = $state.raw<NonNullable<typeof element>>();
  let link = $state.raw<ListLink<RowSnippet<unknown>>>();
  let lastPass = $state.raw({});

  const mounted = new MountedRows<RowSnippet<unknown>>((first) => {
    let view = $state.raw(first);
    const props = {
      get view() {
        return view;
      },
    };
    const row = mount(Row, { target: first.container, props, context, intro: false });
    return { update: (next) => (view = next), unmount: () => unmount(row) };
  });

  function observe(state: RowState): RowState {
    if (!reactiveStates.has(state)) {
      // An effect does not subscribe to state that it created, so the state is created outside the row's effect.
      $effect.root(() => {
        const reactive = $state(state);
        reactiveStates.set(state, reactive);
      })();
    }
    return reactiveStates.get(state)!;
  }

  onMount(() => {
    const created = new ListLink<RowSnippet<unknown>>(list!, {
      show: (views) => untrack(() => mounted.show(views)),
      flush: flushSync,
      observe,
      afterPass: () => (lastPass = {}),
      itemsEdited: (edited) => (items = edited),
      keysEdited: (keys) => (selectedKeys = keys),
    });
    created.forwardEvents(() => rest);
    link = created;
    element = list;
    return () => {
      created.release();
      mounted.show([]);
    };
  });

  $effect(() => {
    link?.setProperties({ ...rest, items, selectedKeys });
    link?.setTemplates(templates, (type) => Reflect.get(Object(rowOptions), type as string));
  });
  const filter = $derived(rest.filter);
  $effect(() => link?.items.followFilter(items, filter));
  $effect(() => {
    void [lastPass, items];
    link?.items.checkRows();
  });
</script>

<binder-list {...attributes} bind:this={list}>
  {#each slots as [name, content] (name)}
    <svelte:element this={'div'} slot={name}>{@render content()}</svelte:element>
  {/each}
  <!-- Svelte empties the parent of a loop that has no sibling, which would remove the rows too. -->
  {#if false}{/if}
</binder-list>
