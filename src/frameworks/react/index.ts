import '../../index.js';

export { BinderList } from './binder-list.js';
export type { BinderListProps, RenderRow } from './types.js';
