import { mount } from 'svelte';
import Main from './main.svelte';

mount(Main, { target: document.getElementById('app')! });
