<script setup lang="ts" generic="Item extends { id: number }">
import { BinderList } from 'binder-list/vue';
import { useTemplateRef } from 'vue';

const items = defineModel<Item[]>({ required: true });
const list = useTemplateRef('inner');
const reveal = (item: Item) => list.value?.element.scrollToKey(item.id);
</script>

<template>
  <BinderList ref="inner" v-slot="{ item }" :items="items" @item-move="items = $event.detail.items">
    <button @click="reveal(item)">{{ item.id }}</button>
  </BinderList>
</template>
