<script setup lang="ts">
import { BinderList } from 'binder-list/vue';
import { defineAsyncComponent, h, onMounted, ref, type Component, type FunctionalComponent } from 'vue';
import { load, log, probe, type Panel, type User } from './probe';
import UserCard from './UserCard.vue';

defineProps<{ panel: Panel }>();
const list = ref();
onMounted(() => probe.onMount?.(list.value.element));

const Name: FunctionalComponent<{ user: User }> = ({ user }) => h('p', { style: 'height: 30px' }, user.name);
const lateNames = new Map<string, Component>();

function lateName(user: User): Component {
  if (!lateNames.has(user.id))
    lateNames.set(
      user.id,
      defineAsyncComponent(() => load(user).then(() => Name)),
    );
  return lateNames.get(user.id)!;
}
</script>

<template>
  <section @click.stop>
    <BinderList
      id="list"
      ref="list"
      v-bind="panel.attributes"
      :items="panel.users"
      :binders="panel.binders"
      selection="single"
      @item-click="log('click', $event.detail.item)"
    >
      <template #user="{ item }">
        <component :is="lateName(item)" v-if="panel.isLate" :user="item" />
        <div v-else style="height: 30px">
          <b>{{ item.name }}</b> <UserCard /> <i @click.stop>Stop</i>
        </div>
      </template>
    </BinderList>
    <div id="plain" v-bind="panel.attributes" />
  </section>
</template>
