<script setup lang="ts">
import { transferItems } from 'binder-list/extensions';
import { BinderList } from 'binder-list/vue';
import { shallowReactive } from 'vue';
import { posts, type Post } from './api';

const column = (name: string, posts: Post[]) =>
  shallowReactive({ name, posts, extensions: [transferItems({ group: 'posts' })] });
const columns = [column('Drafts', posts), column('Published', [])];
</script>

<template>
  <div style="display: flex">
    <section v-for="each in columns" :key="each.name" style="flex: 1">
      <h2>{{ each.name }}: {{ each.posts.length }}</h2>
      <BinderList
        v-slot="{ item }"
        v-model:items="each.posts"
        reorderable
        :extensions="each.extensions"
        :aria-label="each.name"
        style="height: 20rem"
      >
        <p>{{ item.title }}</p>
      </BinderList>
    </section>
  </div>
</template>
