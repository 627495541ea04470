import { VueQueryPlugin } from '@tanstack/vue-query';
import { createApp } from 'vue';
import { posts } from './api';
import Board from './Board.vue';
import Feed from './Feed.vue';
import Posts from './Posts.vue';

const app = location.search ? createApp(location.search === '?feed' ? Feed : Board) : createApp(Posts, { posts });
app.use(VueQueryPlugin, { queryClientConfig: { defaultOptions: { queries: { retry: false } } } }).mount('#app');
