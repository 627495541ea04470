// The imports of the .svelte files. Those ship as source, so the build needs this entry to keep what they use.
export { ListLink } from '../common/list-link.js';
export { MountedRows } from '../common/mounted-rows.js';
export { namesBesideKeys } from '../common/names.js';
export { rowContainersOf } from '../common/row-containers.js';
export { planServerHtml, slotAttributes } from '../common/server/server-plan.js';
export { sortProps } from './sort-props.js';
export { writeAttributes } from './write-attributes.js';
