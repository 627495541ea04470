import '../../index.js';

export { BinderList } from './binder-list.js';
export type { BinderListExposed, BinderListProps, BinderListSlots, RowSlotProps } from './types.js';
