import { of } from 'rxjs';
import {
  arraySource,
  cursorSource,
  itemKeyedSource,
  iterableSource,
  offsetSource,
  pageNumberSource,
  Pager,
  type LoadRequest,
  type LoadStates,
} from '../../src/paging/index.js';
import { offlineCache } from '../../src/paging/indexeddb/index.js';
import { pagerSnapshot, stepSource } from '../../src/testing/index.js';

interface User {
  id: number;
  name: string;
}
declare const users: User[];
declare function exactly<Expected>(): <Actual extends Expected>(
  actual: Actual,
  ...mismatch: 0 extends 1 & Actual ? [never] : [Expected] extends [Actual] ? [] : [never]
) => void;

const pager = new Pager({ pageSize: 10, source: arraySource(users) });
exactly<User | undefined>()(pager.get(0));
exactly<Promise<User[]>>()(pagerSnapshot(pager, (user) => user.appendWhile(({ id }) => id < 5)));
const ofAnything: Pager = pager;
const ofUsers: Pager<User> = pager;
// @ts-expect-error: users are not strings
const ofStrings: Pager<string> = pager;

// Transforms carry the item type along.
exactly<string[]>()(pager.map(async ({ name }) => name).snapshot());
exactly<number[]>()(pager.flatMap(({ id }) => [id, id]).snapshot());
const separated = pager.withSeparators((before, after) => (before ? null : after?.name));
exactly<(User | string)[]>()(separated.snapshot());
exactly<string[]>()(separated.filter((row) => typeof row === 'string').snapshot());
exactly<(User | Date)[]>()(pager.withHeader(new Date()).snapshot());
// @ts-expect-error: `before` is null at the start
pager.withSeparators((before) => before.name);
// @ts-expect-error: flatMap wants several results
pager.flatMap(({ id }) => id);

// Helpers infer the item from either form of reply.
const sources = [
  offsetSource(async ({ offset, limit }) => users.slice(offset, offset + limit)),
  pageNumberSource(async () => ({ items: users, totalPages: 3 }), { firstPage: 0 }),
  itemKeyedSource(async () => users),
  iterableSource(async function* () {
    yield* users;
  }),
];
for (const source of sources) exactly<User[]>()(new Pager({ pageSize: 10, source, initialKey: 1 }).snapshot());
const byCursor = cursorSource(async ({ cursor }) => ({ items: users, next: cursor ?? 'next' }));
exactly<User[]>()(new Pager({ pageSize: 10, source: byCursor }).snapshot());
exactly<User[]>()(new Pager({ pageSize: 10, ...offlineCache({ name: 'users', source: byCursor }) }).snapshot());
exactly<readonly User[]>()(stepSource(byCursor, { pageSize: 10 }).pages[0].items);
// @ts-expect-error: a total is a number
offsetSource(() => ({ items: users, total: '3' }));

// A source and a mediator written in place.
const custom = new Pager({
  pageSize: 10,
  initialKey: 0,
  source: {
    load: async ({ key = 0, size }) => ({ items: users.slice(key, key + size), nextKey: key + size }),
    refreshKey: ({ anchorPosition }) => anchorPosition,
  },
  mediator: { async load() {} },
  keyOf: ({ name }) => name,
});
exactly<User[]>()(custom.snapshot());
// @ts-expect-error: the keys of this source are numbers
new Pager({ pageSize: 10, source: arraySource(users), initialKey: 'start' });
// @ts-expect-error: pageSize is required
new Pager({ source: arraySource(users) });
// @ts-expect-error: the internals are private
pager.presenter;

// Edits work on the source's items, whatever the transforms make of them.
exactly<() => void>()(pager.update(1, (user) => ({ ...user, name: user.name.trim() })));
ofUsers.update(1, (user) => user);
const names = pager.mapPages(async (page) => page.map(({ name }) => name)).withHeader(0);
exactly<(string | number)[]>()(names.snapshot());
names.insert(0, users[0]);
// @ts-expect-error: a name is no source item
names.insert(0, 'Ada');
// @ts-expect-error: a user has a name
pager.update(1, { id: 1 });
const ofNames: Pager<string | number> = names;
const ofNamesByOffset: Pager<string | number, number> = names;
const alsoOfAnything: Pager = names;
const ofUsersOrHeaders: Pager<User | string> = pager;
const widen = <Item>(narrow: Pager<Item>): Pager<Item | string> => narrow;

// The states of each part do not get in the way of a walk over the three load types.
const states: LoadStates = pager.loadStates;
Object.values(pager.loadStates).every((state) => state.status === 'idle');
exactly<boolean | undefined>()(pager.loadStates.mediator?.append.done);
exactly<boolean>()(pager.loadStates.source.append.done);

// Observables.
const observed = offsetSource(() => of({ items: users, total: 3 }));
exactly<User[]>()(new Pager({ pageSize: 10, source: observed }).snapshot());
exactly<User[]>()(new Pager({ pageSize: 10, source: cursorSource(() => of(users)) }).snapshot());
const byObservable = new Pager({
  pageSize: 10,
  source: { load: () => of({ items: users }), refreshKey: ({ anchorItem }) => anchorItem?.id },
  mediator: { load: () => of({ done: true }) },
});
exactly<User[]>()(byObservable.snapshot());
// A helper's own `load` still gives a page, and a cursor may be written as `hasMore && cursor`.
declare const request: LoadRequest<number>;
exactly<readonly User[]>()((await observed.load(request)).items);
cursorSource(({ cursor }) => ({ items: users, next: !cursor && 'next' }));
