<script setup lang="ts">
import { BinderList } from 'binder-list/vue';
import { follow, log, logError, matches, nameOf, notice, probe, viewHooks, type Item } from './probe';
import RowMenu from './RowMenu.vue';
import UserCard from './UserCard.vue';

const { state } = probe;
const byQuery = (item: Item) => matches(item, () => state.query);
</script>

<template>
  <BinderList
    id="list"
    v-model:items="state.items"
    v-model:selected-keys="state.selectedKeys"
    :class="`from-${state.first}`"
    :pager="state.pager"
    :filter="state.query === undefined ? undefined : byQuery"
    :environment="{ follow, first: Math.min(state.first, 0) }"
    :key-of="(item) => item.id"
    :row-options="{ header: { sticky: true }, user: { recycle: state.recycle, ...viewHooks(state.label) } }"
    selection="multiple"
    reorderable
    :refreshing="state.refreshing"
    :click-action="state.clickAction"
    :gestures="state.gestures"
    :extensions="state.extensions"
    @gesture-start="notice"
    @gesture-end="notice"
    @animations-end="notice"
    @filter-change="notice"
    @item-action="notice"
    @item-click="log('click', $event.detail.item)"
    @range-change="state.first = $event.detail.first"
    @binder-error="logError"
  >
    <template #header="{ item }">
      <h2>{{ item.title }}</h2>
    </template>
    <template #user="{ item, index, selected, row }">
      <div class="user" :style="{ height: `${item.height}px` }" :data-index="index" :data-selected="selected">
        <b>{{ nameOf(item) }}</b>
        <i :data-payload="row.payload">{{ state.label }}</i>
        <UserCard />
        <input v-model="item.note" />
        <button class="follow" @click="row.dispatch('follow')">Follow</button>
        <button class="kept" @click="row.state.kept = true">{{ row.state.kept ? 'kept' : 'new' }}</button>
        <RowMenu v-if="item.hasMenu" :user="item" />
      </div>
    </template>
    <template #shelf="{ item }">
      <BinderList class="shelf" :items="item.users" orientation="horizontal">
        <template #user="{ item: inner }"
          ><span>{{ item.id }} {{ inner.id }} <UserCard /></span
        ></template>
      </BinderList>
    </template>
    <template #placeholder><p class="placeholder" style="height: 40px">…</p></template>
    <template #default="{ item }">
      <p class="other">{{ item.id }}</p>
    </template>
    <template v-if="state.banner" #list-header>Banner {{ state.label }}</template>
    <template #list-empty>Nothing</template>
    <template #list-swipe-end>Archive</template>
  </BinderList>
</template>

<style scoped>
b {
  color: rgb(1, 2, 3);
}
</style>
