<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { log, type User } from './probe';

  const { user }: { user: User } = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger class="more">More</DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content preventScroll={false}>
      <DropdownMenu.Item class="delete" onSelect={() => log('delete', user)}>Delete</DropdownMenu.Item>
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
