<script setup>
import { BinderList } from 'binder-list/vue';
import { propsFor } from '../feed';
import PostRow from '../PostRow.vue';

const props = propsFor(useRoute().query.case);
const hasHeader = ref(true);
</script>

<template>
  <div>
    <button id="toggle" @click="hasHeader = !hasHeader">Header</button>
    <BinderList v-bind="props">
      <template v-if="hasHeader" #list-header><p>Latest posts</p></template>
      <template #list-footer><p>That is all</p></template>
      <template #list-empty><p class="notice">No posts yet</p></template>
      <template #list-loading><p class="notice">Loading posts</p></template>
      <template #list-error><p class="notice">Could not load posts</p></template>
      <template #list-swipe-end>Archive</template>
      <template #day="{ item }"
        ><h2 :data-id="item.id">{{ item.title }}</h2></template
      >
      <template #default="{ item }"><PostRow :post="item" /></template>
    </BinderList>
  </div>
</template>
