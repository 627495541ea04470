<script setup lang="ts">
import { h, provide, reactive, toRef } from 'vue';
import Feed from './Feed.vue';
import { initialState, log, plainBinders, probe, type State } from './probe';

const state = reactive(initialState()) as State;
Object.assign(probe, { state, change: (mutate: (state: State) => void) => mutate(state) });
provide('theme', toRef(state, 'theme'));

const Bare = () =>
  h(
    'binder-list',
    {
      id: 'bare',
      items: state.items,
      binders: plainBinders,
      onItemClick: (e: CustomEvent) => log('bare', e.detail.item),
    },
    state.bare,
  );
</script>

<template>
  <Bare v-if="state.bare !== undefined" />
  <KeepAlive v-else-if="state.mounted"><Feed v-if="state.active" /></KeepAlive>
</template>
