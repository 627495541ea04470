import type { BinderList } from '../../../index.js';
import type { Extensions, PropertyName } from '../types.js';

/** The props that decide what a server renders. They are as the app gave them, and nothing has checked them yet. */
export interface ServerProps extends Partial<
  Pick<BinderList<unknown>, Exclude<PropertyName, 'items' | 'selectedKeys' | 'pager'>>
> {
  readonly items?: Iterable<unknown> | null;
  readonly pager?: BinderList<unknown>['pager'] | null;
  readonly selectedKeys?: Iterable<unknown> | null;
  readonly extensions?: Extensions<unknown>;
  readonly serverRows?: number | string | null;
}

export type Attributes = Readonly<Record<string, string>>;
