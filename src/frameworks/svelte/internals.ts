// What the .svelte files need. They ship as source, so the build would not otherwise know of their imports.
export { ListLink } from '../common/list-link.js';
export { MountedRows } from '../common/mounted-rows.js';
export { sortProps } from './sort-props.js';
