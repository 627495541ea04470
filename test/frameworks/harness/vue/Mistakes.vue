<script setup lang="ts">
import { BinderList } from 'binder-list/vue';
import { BinderList as CoreList, type BinderListProps } from 'binder-list/vue/core';
import { probe } from './probe';

const items = probe.items(1);
const pager = probe.pager();
const loose = [{ type: 'any' as string, size: 1 }];
const kinds = [{ kind: 'a' as const, size: 1 }];
// In a template, Vue takes an unknown prop for an attribute.
const coreProps: BinderListProps<unknown> = { canSwipe: () => true };
</script>

<template>
  <BinderList :items="items" layout="wrongLayout" />
  <BinderList :items="items" :filter="(item) => item.wrongFilter" @item-click="String($event.detail.item.wrongEvent)">
    <template #user="{ item }">{{ item.name }} {{ item.title }}</template>
  </BinderList>
  <BinderList v-slot="{ item }" :pager="pager">{{ item.id }} {{ item.wrongPaged }}</BinderList>
  <BinderList :items="loose">
    <template #any="{ item }">{{ item.size }} {{ item.wrongLoose }}</template>
    <template #list-empty>Nothing</template>
  </BinderList>
  <BinderList :items="kinds" type-field="kind">
    <template #a="{ item }">{{ item.size }} {{ item.wrongKind }}</template>
  </BinderList>
  <CoreList :items="items" @item-click="String($event.detail.item.id + coreProps)">
    <template #user="{ item }">{{ item.name }} {{ item.wrongCore }}</template>
  </CoreList>
</template>
