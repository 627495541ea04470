export { Pager } from './pager.js';
export type {
  LoadRequest,
  LoadState,
  LoadStates,
  LoadType,
  MediatorRequest,
  MediatorResult,
  Page,
  PagerOptions,
  PagingConfig,
  PagingSource,
  PagingState,
  RemoteMediator,
  SeparatorOptions,
} from './types.js';
