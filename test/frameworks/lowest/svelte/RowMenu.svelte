<!-- The real menu is from Bits UI, which needs Svelte 5.33. -->
<script lang="ts">
  import type { User } from './probe';

  const { user }: { user: User } = $props();
</script>

<button class="more">More about {user.name}</button>
