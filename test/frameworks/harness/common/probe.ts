// What the four harnesses share: their data, and the `probe` through which the conformance suite drives them.
import { BinderRegistry, treeItems, type BinderList, type Extension, type GestureOptions, type Row } from 'binder-list';
import { offsetSource, Pager } from 'binder-list/paging';

export interface Header {
  type: 'header';
  id: string;
  title: string;
}

export interface User {
  type: 'user';
  id: string;
  name: string;
  height: number;
  note: string;
  broken?: boolean;
  hasMenu?: boolean;
  isUnlisted?: boolean;
}

export interface Other {
  type: 'other';
  id: string;
}

export interface Shelf {
  type: 'shelf';
  id: string;
  users: User[];
}

export type Item = Header | User | Other | Shelf;

export interface State {
  items: Item[];
  selectedKeys: string[];
  pager?: Pager<Item>;
  /** Whether the list exists at all, and whether it is shown or only kept alive. */
  mounted: boolean;
  active: boolean;
  /** Shown in every row, from the component around the list and from a context. */
  label: string;
  theme: string;
  /** When set, a filter that never changes reads it. */
  query?: string;
  recycle: boolean;
  banner: boolean;
  refreshing?: boolean;
  clickAction?: string;
  gestures?: GestureOptions;
  extensions?: Extension[];
  /** Set from `range-change`, so that scrolling renders the component around the list. */
  first: number;
  /** Shows the bare element, whose children are this text. */
  bare?: string;
  /** Shows a list whose one template never changes, and calls `counted()`. */
  isCounting?: boolean;
  /** Shows a panel in place of the feed. It comes and goes with `mounted`, by the framework's own transition. */
  panel?: Panel;
}

export interface Panel {
  users: User[];
  attributes?: Record<string, unknown>;
  binders?: BinderRegistry;
  /** Its rows are empty until `load()` has resolved for them. */
  isLate?: boolean;
  /** The same in React, in a `<Suspense>` of the row's own. */
  hasBoundary?: boolean;
  /** The types that Angular has a template for, in the order of their `@for`. */
  types?: string[];
}

const user = (at: number): User => ({
  type: 'user',
  id: `u${at}`,
  name: `User ${at}`,
  height: 30 + (at % 5) * 7,
  note: '',
});

const items = (count: number): Item[] =>
  Array.from({ length: count }, (_, at) =>
    at % 50 ? user(at) : { type: 'header', id: `h${at}`, title: `From ${at}` },
  );

export const probe = {
  user,
  items,
  /** Each header has three users. */
  tree: () =>
    treeItems<Item>({
      childrenOf: ({ type, id }) => (type === 'header' ? [1, 2, 3].map((at) => user(Number(id.slice(1)) + at)) : null),
    }),
  pager: () =>
    new Pager<Item>({
      pageSize: 40,
      editable: true,
      source: offsetSource(async ({ offset, limit }) => {
        if (offset > 0) await probe.gate;
        return { items: items(500).slice(offset, offset + limit), total: 500 };
      }),
    }),
  /** Every page but the first waits for this. */
  gate: Promise.resolve(),
  /** Of the component that shows a user. */
  mounts: 0,
  unmounts: 0,
  /** The ms that rendering a user's name takes, the first time. */
  nameCost: 0,
  events: [] as string[],
  /** The key of each row that was rendered while `isCounting`. */
  renders: [] as string[],
  /** The events that only tell of something, kept apart since most scenarios cause some. */
  notices: [] as string[],
  /** For each user in view: the app's label when its row was shown, and the name that the row had by then. */
  inView: new Map<unknown, string>(),
  /** Users that are removed from here make their row throw, as a look-up by id does in a real app. */
  gone: new Set<string>(),
  /** Called by each of the hooks that run when the panel has been mounted. React and Angular have two. */
  onMount: undefined as undefined | ((list: BinderList<User>, hook?: 'first' | 'last') => void),
  /** Every user that a late row has asked for, with the function that answers. */
  requests: new Map<string, () => void>(),
  loaded: new Set<string>(),
  registry: new BinderRegistry(),
  /** The harness's state. `change()` alters it in whichever way its framework notices. */
  state: undefined as unknown as State,
  change: undefined as unknown as (mutate: (state: State) => void) => void,
  get list() {
    return document.querySelector<BinderList<Item>>('#list')!;
  },
};
Object.assign(globalThis, { probe });

export function initialState(): State {
  const flags = { mounted: true, active: true, recycle: true, banner: false };
  return { items: items(2000), selectedKeys: [], label: 'a', theme: 'light', first: 0, ...flags };
}

const loads = new Map<string, Promise<void>>();

export function load({ id }: User): Promise<void> {
  const answer = (resolve: () => void) => probe.requests.set(id, () => (probe.loaded.add(id), resolve()));
  if (!loads.has(id)) loads.set(id, new Promise(answer));
  return loads.get(id)!;
}

const named = new Set<string>();

export function nameOf({ id, name, broken }: User): string {
  if (!named.has(id)) for (const end = performance.now() + probe.nameCost; performance.now() < end;);
  named.add(id);
  if (broken || probe.gone.has(id)) throw new Error('no such user');
  return name;
}

/** The text of a row, which for a header includes its index. */
export function counted({ id, type }: Item, row: { readonly index: number }): string {
  probe.renders.push(id);
  return type === 'header' ? `${id} at ${row.index}` : id;
}

/** The query is read only for a user who is listed, as a real filter reads its state only when it gets that far. */
export function matches(item: Item, query: () => string | undefined): boolean {
  return item.type === 'user' && !item.isUnlisted && item.name.includes(query() ?? '');
}

export function log(what: string, item: Item): void {
  probe.events.push(`${what} ${item.id}`);
}

export function logError(event: CustomEvent<{ error: Error }>): void {
  event.preventDefault();
  probe.events.push(event.detail.error.message);
}

export function notice({ type, detail }: CustomEvent): void {
  const facts = [detail?.key, detail?.completed, detail?.busy, detail?.source?.localName];
  probe.notices.push([type, ...facts.filter((fact) => fact !== undefined)].join(' '));
}

/** New functions at each call, as when they are written in place. */
export function viewHooks(label: string) {
  return {
    show(view: HTMLElement, { key }: Row): void {
      if (probe.inView.has(key)) console.error(`${key} was shown twice`);
      probe.inView.set(key, `${label} ${view.querySelector('b')?.textContent}`);
    },
    hide(_view: HTMLElement, { key }: Row): void {
      if (!probe.inView.delete(key)) console.error(`${key} was hidden without being shown`);
    },
  };
}

export const follow = (item: Item) => log('follow', item);

export const plainBinders = new BinderRegistry().register('*', {
  create: () => document.createElement('p'),
  bind: (item: Item, view: HTMLElement) => (view.textContent = item.id),
});
