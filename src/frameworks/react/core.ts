import { BinderList as Component } from './binder-list.js';
import type { CoreListComponent } from './types.js';

/** The component that is built on `BinderListCore`. It has no features but those in its `extensions` prop. */
export const BinderList = Component as CoreListComponent;
export type { CoreListProps as BinderListProps, RenderRow } from './types.js';
