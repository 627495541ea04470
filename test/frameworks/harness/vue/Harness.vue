<script setup lang="ts">
import { BinderList } from 'binder-list/vue';
import { createApp, h, provide, reactive, toRef, type Component } from 'vue';
import Feed from './Feed.vue';
import Panel from './Panel.vue';
import { counted, initialState, log, plainBinders, probe, type Item, type State } from './probe';

const state = reactive(initialState()) as State;
Object.assign(probe, { state, change: (mutate: (state: State) => void) => mutate(state) });
/** Runs `work` while a component is Vue's current instance. */
function inSetup(work: () => void): void {
  createApp({ setup: () => (work(), () => null) }).mount(document.createElement('div'));
}
Object.assign(probe, { inSetup });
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

/** It lasts until a scenario finishes it. With CSS, a timer of Vue's would hold on to the element for the whole duration. */
const fadeOut = (element: Element, done: () => void) => element.animate({ opacity: 0 }, 100_000).finished.then(done);

const slots = { default: (props: { item: Item; index: number }) => h('p', counted(props.item, props)), $stable: true };
const Counting = () => h(BinderList as Component, { id: 'list', items: state.items }, slots);
</script>

<template>
  <Bare v-if="state.bare !== undefined" />
  <Counting v-else-if="state.isCounting" />
  <Transition v-else-if="state.panel" :css="false" @leave="fadeOut">
    <Panel v-if="state.mounted" :panel="state.panel" />
  </Transition>
  <KeepAlive v-else-if="state.mounted"><Feed v-if="state.active" /></KeepAlive>
</template>
