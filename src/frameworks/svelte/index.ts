import '../../index.js';
import Component from './BinderList.svelte';
import type { BinderListComponent } from './types.js';

/**
 * The component. It renders a `<binder-list>`, with a snippet for each type of item, and supports `bind:items`,
 * `bind:selectedKeys` and `bind:element`. Each event has a listener prop, such as `onItemClick` for `item-click`.
 */
export const BinderList = Component as unknown as BinderListComponent;
export type { BinderListProps, RowSnippet } from './types.js';
