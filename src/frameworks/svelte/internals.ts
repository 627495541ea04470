// What the .svelte files need. They ship as source, so the build would not otherwise know of their imports.
export { ListLink } from '../shared/list-link.js';
export { MountedRows } from '../shared/mounted-rows.js';
export { sortProps } from './sort-props.js';
