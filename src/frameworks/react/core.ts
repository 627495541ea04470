import type { ReactNode } from 'react';
import { BinderList as Component } from './binder-list.js';
import type { CoreListProps } from './types.js';

/** The component that is built on `BinderListCore`. It has no features but those in its `extensions` prop. */
export const BinderList = Component as <Item, Env = unknown, Field extends string = 'type'>(
  props: CoreListProps<Item, Env, Field>,
) => ReactNode;
export type { CoreListProps as BinderListProps, RenderRow } from './types.js';
