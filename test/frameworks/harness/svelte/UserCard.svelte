<script lang="ts">
  import { getContext, onDestroy } from 'svelte';
  import { probe } from './probe';

  const theme = getContext<() => string>('theme');
  let count = $state(0);
  probe.mounts++;
  onDestroy(() => probe.unmounts++);
</script>

<u>{theme()}</u>
<button class="count" onclick={() => count++}>{count}</button>
