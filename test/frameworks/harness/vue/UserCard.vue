<script setup lang="ts">
import { inject, onUnmounted, ref, type Ref } from 'vue';
import { probe } from './probe';

const theme = inject<Ref<string>>('theme');
const count = ref(0);
probe.mounts++;
onUnmounted(() => probe.unmounts++);
</script>

<template>
  <u>{{ theme }}</u>
  <button class="count" @click="count++">{{ count }}</button>
</template>
