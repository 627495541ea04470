<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { log, type User } from './probe';

defineProps<{ user: User }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="more">More</DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent>
        <DropdownMenuItem class="delete" @select="log('delete', user)">Delete</DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
