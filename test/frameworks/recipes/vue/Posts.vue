<script setup lang="ts">
import { BinderList } from 'binder-list/vue/core';
import type { Post } from './api';

defineProps<{ posts: Post[] }>();
</script>

<template>
  <BinderList v-slot="{ item }" :items="posts" style="height: 20rem">
    <a :href="`/posts/${item.id}`">{{ item.title }}</a>
  </BinderList>
</template>
