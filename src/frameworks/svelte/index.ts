import '../../index.js';
import Component from './BinderList.svelte';
import type { BinderListComponent } from './types.js';

/**
 * `<binder-list>` with a snippet for each type of item, and `bind:items`, `bind:selectedKeys` and `bind:element`.
 * Every property of the element is a prop, and every event has a listener prop, such as `onItemClick`.
 */
export const BinderList = Component as unknown as BinderListComponent;
export type { BinderListProps, RowSnippet } from './types.js';
