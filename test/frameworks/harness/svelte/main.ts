import { mount } from 'svelte';
import Harness from './Harness.svelte';
import './harness.css';

mount(Harness, { target: document.getElementById('app')! });
