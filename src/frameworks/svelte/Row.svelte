<!-- Renders one view. The boundary keeps a snippet that throws from affecting the other rows. -->
<script lang="ts">
  import type { RowView } from '../common/row-view.js';
  import type { RowSnippet } from './types.js';

  const { view }: { view: RowView<RowSnippet<unknown>> } = $props();
</script>

<svelte:boundary onerror={(error) => view.fail(error)}>
  {@render view.template(view.item, view.row)}
</svelte:boundary>
