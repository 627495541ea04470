import { mount as mountApp } from 'svelte';
import Virtua from './Virtua.svelte';

export const mount = (box, first) => ({
  ...mountApp(Virtua, { target: box, props: { first } }),
  scroller: () => box.firstElementChild,
});
