import Component from './BinderList.svelte';
import type { CoreListComponent } from './types.js';

/** `BinderList` with no feature but those in its `extensions` prop. */
export const BinderList = Component as unknown as CoreListComponent;
export type { CoreListProps as BinderListProps, RowSnippet } from './types.js';
