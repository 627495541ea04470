import { mount as mountApp } from 'svelte';
import { controlsOf } from '../controls.js';
import Binder from './Binder.svelte';

export const mount = (box, first) => ({ ...mountApp(Binder, { target: box, props: { first } }), ...controlsOf(box) });
