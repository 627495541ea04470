<script setup lang="ts">
import { BinderRegistry, findInPage, gridLayout, treeItems, type BinderList as ListElement } from 'binder-list';
import { offlineCache } from 'binder-list/paging/indexeddb';
import { arraySource, Pager } from 'binder-list/paging';
import { BinderList, type BinderListExposed } from 'binder-list/vue';
import { BinderList as CoreList } from 'binder-list/vue/core';
import { reactive, ref, useTemplateRef } from 'vue';
import { anything, board, is, paged, pager, pagerBySlug, posts, slugOf, type Post } from './typed.js';

// Vue gives what is in a ref a type of its own, without private members.
const pagerRef = ref(pager);
const later = ref<Pager<Post>>();
const pagedRef = ref(paged);
const state = reactive({
  pager: pagerBySlug,
  derived: pager.map((post) => post.slug),
  binders: new BinderRegistry(),
  extensions: [findInPage(), treeItems<Post>({ childrenOf: () => posts }), { layout: gridLayout() }],
  cache: offlineCache({ name: 'posts', source: arraySource(posts) }),
  element: undefined as ListElement<Post> | undefined,
});
const unwrapped: (Pager<Post> | undefined)[] = [pagerRef.value, later.value, state.pager];
const element: ListElement<Post> | undefined = state.element;
later.value = new Pager({ pageSize: 10, ...state.cache });
// @ts-expect-error: posts are not strings
const ofStrings: Pager<string> = pagerRef.value;

const selected = ref(new Set<unknown>());
const list = useTemplateRef('byId');
const unkeyed: BinderListExposed<Post> | null = list.value;
void list.value?.element.scrollToKey(7);
void list.value?.element.scrollToKey(anything);
// @ts-expect-error: the keys are numbers
void list.value?.element.scrollToKey('7');
</script>

<template>
  <BinderList v-slot="{ item }" :pager="pagerRef">{{ is.post(item) }}</BinderList>
  <BinderList v-slot="{ item }" :pager="later">{{ is.post(item) }}</BinderList>
  <BinderList v-slot="{ item }" :pager="state.derived">{{ is.string(item) }}</BinderList>
  <BinderList :pager="state.pager" :binders="state.binders" :extensions="state.extensions">
    <template #post="{ item, row }">{{ is.post(item) }} {{ is.string(row.key) }}</template>
  </BinderList>

  <BinderList ref="byId" v-model:selected-keys="selected" :items="posts" @item-click="is.number($event.detail.key)" />
  <BinderList :items="posts" key-field="slug" @item-click="is.string($event.detail.key)" />
  <BinderList :items="posts" :key-of="slugOf" @item-click="is.string($event.detail.key)" />
  <BinderList v-slot="{ row }" :items="posts" :key-of="(post) => post.slug">{{ is.string(row.key) }}</BinderList>

  <BinderList :items="posts" :can-drop="(_, target) => is.post(target)" @item-move="is.posts($event.detail.items)" />
  <BinderList :items="posts" :extensions="board" :can-drop="(_, target) => is.postOrNone(target)" />
  <BinderList :pager="pager" @item-move="is.postsOrNone($event.detail.items)" />

  <CoreList :extensions="paged">
    <template #post="{ item, row }">{{ is.post(item) }} {{ is.string(row.key) }}</template>
  </CoreList>
  <CoreList v-slot="{ item }" :extensions="pagedRef">
    {{ is.post(item) }}
    <!-- @vue-expect-error -->
    <b :title="item.author" />
  </CoreList>
</template>
