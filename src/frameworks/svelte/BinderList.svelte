<svelte:options runes />

<script lang="ts">
  import { flushSync, getAllContexts, mount, onMount, unmount, untrack } from 'svelte';
  import type { RowState } from '../common/row-snapshot.js';
  import type { RowView } from '../common/row-view.js';
  import type { ServerProps } from '../common/server/server-props.js';
  import { ListLink, MountedRows, namesBesideKeys, planServerHtml, slotAttributes, sortProps } from './internals.js';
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
  const optionsOf = (type: unknown) => Reflect.get(Object(rowOptions), type as string);
  // Svelte does not tell whether it hydrates, so a list with `serverRows` begins with them in any case.
  const plan = untrack(() => {
    const isFromServer = typeof window === 'undefined' || rest.serverRows;
    const props = { ...rest, items, selectedKeys } as ServerProps;
    return isFromServer ? planServerHtml(props, { templates, optionsOf }) : undefined;
  });
  let serverViews = $state.raw<readonly RowView<RowSnippet<unknown>>[]>(plan?.rows.map(({ view }) => view) ?? []);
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
    const row = mount(Row, { target: first.container!, props, context, intro: false });
    return { update: (next) => (view = next), unmount: () => unmount(row) };
  });

  function show(views: readonly RowView<RowSnippet<unknown>>[]): void {
    if (serverViews.length) serverViews = views.filter(({ container }) => !container);
    mounted.show(views.filter(({ container }) => container));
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
      show: (views) => untrack(() => show(views)),
      flush: flushSync,
      observe,
      watchReads,
      afterPass: () => (lastPass = {}),
      itemsEdited: (edited) => (items = edited),
      keysEdited: (keys) => (selectedKeys = keys),
    });
    created.forwardEvents(() => rest);
    created.hydrate(plan);
    link = created;
    element = list;
    return () => {
      created.release();
      mounted.show([]);
    };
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
          {#each serverViews.filter((view) => view.place === place) as view (view.id)}<Row {view} />{/each}
        </div>
      </binder-item>
    {/each}
  {/if}
  {@render slotted(false)}
</binder-list>
