import { VueQueryPlugin } from '@tanstack/vue-query';
import { createApp } from 'vue';
import { posts } from './api';
import Feed from './Feed.vue';
import Posts from './Posts.vue';

const app = location.search ? createApp(Feed) : createApp(Posts, { posts });
app.use(VueQueryPlugin, { queryClientConfig: { defaultOptions: { queries: { retry: false } } } }).mount('#app');
