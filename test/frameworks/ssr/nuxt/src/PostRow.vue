<script setup>
defineProps(['post']);
const likes = ref(0);
</script>

<template>
  <article :data-id="post.id">
    <NuxtLink :to="`/post/${post.id}`">{{ post.title }}</NuxtLink>
    <p>{{ post.text }}</p>
    <input aria-label="Reply" />
    <button @click.stop="likes++">{{ likes }}</button>
  </article>
</template>
