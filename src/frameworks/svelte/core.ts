import Component from './BinderList.svelte';
import type { CoreListComponent } from './types.js';

/** The component that is built on `BinderListCore`. It has no features but those in its `extensions` prop. */
export const BinderList = Component as unknown as CoreListComponent;
export type { CoreListProps as BinderListProps, RowSnippet } from './types.js';
