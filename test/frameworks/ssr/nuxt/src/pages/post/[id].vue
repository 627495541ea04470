<script setup>
import { BinderList } from 'binder-list/vue';
</script>

<template>
  <div>
    <h1>Post {{ $route.params.id }}</h1>
    <BinderList id="tags" v-slot="{ item }" :items="['red', 'green']" selection="multiple"
      ><p>{{ item }}</p></BinderList
    >
  </div>
</template>
