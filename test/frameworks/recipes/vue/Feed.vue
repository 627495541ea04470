<script setup lang="ts">
import { useInfiniteQuery } from '@tanstack/vue-query';
import { BinderList } from 'binder-list/vue';
import { computed } from 'vue';
import { fetchPosts } from './api';

const { data, hasNextPage, fetchNextPage } = useInfiniteQuery({
  queryKey: ['posts'],
  queryFn: ({ pageParam }) => fetchPosts(pageParam),
  initialPageParam: 0,
  getNextPageParam: (page) => page.next,
});
const posts = computed(() => data.value?.pages.flatMap((page) => page.posts));
</script>

<template>
  <BinderList
    :items="posts"
    :has-more="!data || hasNextPage"
    style="height: 20rem"
    @load-more="$event.detail.waitUntil(fetchNextPage({ cancelRefetch: false, throwOnError: true }))"
  >
    <template #default="{ item }">
      <p>{{ item.title }}</p>
    </template>
    <template #list-empty>No posts yet</template>
  </BinderList>
</template>
