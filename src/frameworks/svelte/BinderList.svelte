<!-- An older compiler stops at the next line, and quotes it. The snippet is never rendered, so bundlers drop it. -->
{#snippet versionCheck()}<svelte:boundary><!-- binder-list: Svelte must be 5.3 or later. --></svelte:boundary>{/snippet}

<svelte:options runes />

<script lang="ts">
  import { flushSync, getAllContexts, mount, onMount, unmount, untrack } from 'svelte';
  import type { RowState } from '../common/row-snapshot.js';
  import type { RowView } from '../common/row-view.js';
  import type { ServerProps } from '../common/server/server-props.js';
  import { ListLink, MountedRows, namesBesideKeys, planServerHtml, slotAttributes } from './internals.js';
  import { rowContainersOf, sortProps, writeAttributes } from './internals.js';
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

  const { attributes, written, slots, templates } = $derived(sortProps(rest, rows));
  const optionsOf = (type: unknown) => Reflect.get(Object(rowOptions), type as string);
  // Svelte does not tell whether it hydrates, so a list with `serverRows` begins with them in any case.
  const plan = untrack(() => {
    const isFromServer = typeof window === 'undefined' || rest.serverRows;
    const props = { ...rest, items, selectedKeys } as ServerProps;
    return isFromServer ? planServerHtml(props, { templates, optionsOf }) : undefined;
  });
  const context = getAllContexts();
  const reactiveStates = new WeakMap<RowState, RowState>();
  let list = $state.raw<NonNullable<typeof element>>();
  let link = $state.raw<ListLink<RowSnippet<unknown>>>();
  let lastPass = $state.raw({});

  const mounted = new MountedRows(mountRow, plan?.rows.map(({ view }) => view));
  let serverRows = $state.raw(mounted.all);

  function mountRow(first: RowView<RowSnippet<unknown>>) {
    let view = $state.raw(first);
    const props = {
      get view() {
        return view;
      },
    };
    // A server's row is rendered by the loop below.
    const row = first.container && mount(Row, { target: first.container, props, context, intro: false });
    const { id, place } = first;
    return { id, place, props, update: (next: typeof first) => (view = next), unmount: () => row && unmount(row) };
  }

  function show(changed: readonly RowView<RowSnippet<unknown>>[], removedIds: readonly number[]): void {
    const before = mounted.all;
    mounted.show(changed, removedIds);
    if (serverRows.length && mounted.all !== before) serverRows = mounted.all.filter(({ place }) => place !== undefined);
  }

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

  function watchReads(work: () => void, onChange: () => void): () => void {
    let runs = 0;
    // Unlike other effects, this kind runs as soon as it is created.
    return $effect.root(() => {
      $effect.pre(() => (runs++ ? untrack(onChange) : work()));
    });
  }

  onMount(() => {
    const created = new ListLink<RowSnippet<unknown>>(list!, {
      show: (changed, removedIds) => untrack(() => show(changed, removedIds)),
      flush: flushSync,
      cannotFlushInEffects: true,
      observe,
      watchReads,
      afterPass: () => (lastPass = {}),
      itemsEdited: (edited) => (items = edited),
      keysEdited: (keys) => (selectedKeys = keys),
    });
    created.forwardEvents(() => rest);
    created.hydrate(plan);
    // Svelte calls its listeners where a component is mounted. That has to be inside the list for a hydrated row too,
    // so that they run before the list's own.
    const roots = rowContainersOf(list!).map((target) => mount(() => ({}), { target }));
    link = created;
    element = list;
    return () => {
      created.release();
      mounted.clear();
      for (const root of roots) unmount(root);
    };
  });

  let lastWritten: typeof written | undefined;
  $effect(() => {
    writeAttributes(list!, written, lastWritten);
    lastWritten = written;
  });
  $effect(() => {
    link?.setProperties({ ...rest, items }, namesBesideKeys);
    link?.setTemplates(templates, optionsOf);
  });
  $effect(() => link?.setProperty('selectedKeys', selectedKeys));
  $effect(() => {
    void [lastPass, items];
    link?.items.checkRows();
  });
</script>

{#snippet slotted(isHeader: boolean)}
  {#each [...slots].filter(([name]) => (name === 'header') === isHeader) as [name, content] (name)}
    <svelte:element this={'div'} {...slotAttributes(name, link ? undefined : plan)}>{@render content()}</svelte:element>
  {/each}
{/snippet}

<binder-list {...attributes} {...plan?.attributes} bind:this={list}>
  {@render slotted(true)}
  {#if plan?.styles}
    <svelte:element this={'style'} nonce={rest.nonce}>{plan.styles}</svelte:element>
    {#each plan.rows as row, place (place)}
      <binder-item {...row.attributes}>
        <div>
          {#each serverRows.filter((each) => each.place === place) as { id, props } (id)}<Row view={props.view} />{/each}
        </div>
      </binder-item>
    {/each}
  {/if}
  {@render slotted(false)}
</binder-list>
