import { createApp } from 'vue';
import Harness from './Harness.vue';
import './harness.css';

createApp(Harness).mount('#app');
