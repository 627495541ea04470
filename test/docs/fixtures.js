// What the docs' examples take for granted: sample data, and stand-ins for an app and its server.

// RxJS comes with Angular. Its one-file build is a classic script.
await new Promise((onload, onerror) => {
  const src = '/node_modules/rxjs/dist/bundles/rxjs.umd.js';
  document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
});

const PAGE_SIZE = 50;

/** Items with the fields that examples like to show. They take turns at `types`. */
export function sampleItems(types = [], count = 200) {
  return Array.from({ length: count }, (_, id) => ({
    id,
    type: types[id % types.length],
    name: `${'ABCD'[Math.floor((4 * id) / count)]} name ${id}`,
    title: `Title ${id}`,
    text: `Text ${id}`,
    subject: `Subject ${id}`,
    country: `Country ${id >> 4}`,
    population: 1000 * id,
    width: 4,
    height: 2 + (id % 4),
  }));
}

const records = sampleItems();

function pageAt(cursor) {
  const start = Number(cursor ?? 0);
  const end = start + PAGE_SIZE;
  // Ids of their own, since examples append these to the sample items.
  const items = records.slice(start, end).map((record) => ({ ...record, id: `loaded-${record.id}` }));
  return { items, next: end < records.length ? end : null };
}

async function mockFetch(url) {
  const { pathname, searchParams } = new URL(url, location.href);
  const [offset, limit] = ['offset', 'limit'].map((name) => Number(searchParams.get(name)));
  if (limit) return Response.json({ items: records.slice(offset, offset + limit), total: records.length });
  if (pathname === '/api/posts') return Response.json({ results: records, next: null, previous: null });
  return Response.json(records);
}

/** As much of TanStack Query's class as its example uses. */
class InfiniteQueryObserver {
  pages = [];
  subscribe(listener) {
    this.listener = listener;
    this.fetchNextPage();
  }
  async fetchNextPage() {
    const page = pageAt(this.pages.at(-1)?.next);
    this.pages.push(page);
    this.listener({ data: { pages: this.pages }, hasNextPage: page.next !== null });
  }
}

/** The globals of one example's page. */
export function fixtures({ arraySource, Pager }) {
  const { catchError, EMPTY, exhaustMap, fromEvent, lastValueFrom, of, share } = globalThis.rxjs;
  const cities = records.with(30, { ...records[30], name: 'Oslo' });
  const unused = (...names) => Object.fromEntries(names.map((name) => [name, undefined]));
  return {
    fetch: mockFetch,
    users: sampleItems(),
    shelves: sampleItems([], 20).map((shelf) => ({ ...shelf, books: records })),
    search: document.createElement('input'),
    source: arraySource(cities),
    pager: new Pager({ pageSize: PAGE_SIZE, source: arraySource(cities) }),
    api: { page: async (cursor) => pageAt(cursor), page$: (cursor) => of(pageAt(cursor)) },
    InfiniteQueryObserver,
    ...unused('queryClient', 'queryKey', 'queryFn', 'initialPageParam', 'getNextPageParam'),
    ...{ catchError, EMPTY, exhaustMap, fromEvent, lastValueFrom, share },
  };
}
