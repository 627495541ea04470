export { Pager } from './pager.js';
export type { PagerEditOptions, PendingEdit } from './editing/pending-edits.js';
export { arraySource } from './sources/array-source.js';
export { cursorSource } from './sources/cursor-source.js';
export { itemKeyedSource } from './sources/item-keyed-source.js';
export { iterableSource } from './sources/iterable-source.js';
export { offsetSource } from './sources/offset-source.js';
export { pageNumberSource } from './sources/page-number-source.js';
export type {
  CombinedLoadStates,
  LoadRequest,
  LoadState,
  LoadStates,
  LoadType,
  MediatorRequest,
  MediatorResult,
  ObservableMediator,
  ObservableSource,
  Page,
  PagerOptions,
  PagingConfig,
  PagingSource,
  PagingState,
  RemoteMediator,
  SeparatorOptions,
} from './types.js';
