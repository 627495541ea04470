<script setup>
import { keepPosition } from 'binder-list/extensions';
import { BinderList } from 'binder-list/vue/core';
import { posts } from '../feed';
import PostRow from '../PostRow.vue';

const extensions = [keepPosition()];
</script>

<template>
  <BinderList v-slot="{ item }" :items="posts" :server-rows="30" :extensions="extensions"
    ><PostRow :post="item"
  /></BinderList>
</template>
