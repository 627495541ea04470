<script setup lang="ts">
import { BinderList } from 'binder-list/vue';
import { reactive, ref, useTemplateRef } from 'vue';
import { createPlaylist } from './playlist';

const entries = ref(createPlaylist());
const selected = ref<string[]>([]);
const liked = reactive(new Set<string>());
const list = useTemplateRef('list');

function toggleLike(id: string) {
  if (!liked.delete(id)) liked.add(id);
}
</script>

<template>
  <p role="status">{{ selected.length }} selected, {{ liked.size }} liked</p>
  <BinderList
    ref="list"
    v-model:items="entries"
    v-model:selected-keys="selected"
    :row-options="{ album: { sticky: true } }"
    :can-select="(entry) => entry.type === 'track'"
    selection="multiple"
    reorderable
    aria-label="Playlist"
  >
    <template #album="{ item }">
      <h2>{{ item.title }}</h2>
    </template>
    <template #track="{ item }">
      <div class="track">
        <span>{{ item.title }}</span>
        <time>{{ item.length }}</time>
        <button @click="toggleLike(item.id)">{{ liked.has(item.id) ? 'Liked' : 'Like' }}</button>
      </div>
    </template>
    <template #list-empty>The playlist is empty.</template>
  </BinderList>
  <p><button @click="list?.element.scrollToIndex(entries.length - 1)">Go to the end</button></p>
</template>
