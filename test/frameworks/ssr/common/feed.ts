// What the four server-rendered apps share. The test copies this folder into the `src` of each.
import { arraySource, Pager } from 'binder-list/paging';

export interface Post {
  id: number;
  type: 'day' | 'post';
  title: string;
  text: string;
}

export const posts: Post[] = Array.from({ length: 500 }, (_, id) => ({
  id,
  type: id % 12 ? 'post' : 'day',
  title: id === 2 ? 'Post 2 <b>&amp;</b>' : `Post ${id}`,
  text: 'Some words that fill a line. '.repeat(1 + ((id * 7) % 5)),
}));

/** Its first page waits for the test to call `sendPage()`, which on a server it never does. */
function heldPager(items: Post[]): Pager<Post> {
  const source = arraySource(items);
  const sent = new Promise((sendPage) => Object.assign(globalThis, { sendPage }));
  return new Pager({ pageSize: 40, source: { ...source, load: (request) => sent.then(() => source.load(request)) } });
}

const rowOptions = { day: { sticky: true } };

const cases = {
  plain: () => ({}),
  page: () => ({ scroller: 'ancestor' }),
  grid: () => ({ layout: 'grid', columns: 3, rowOptions: { day: { span: 2 } } }),
  fluid: () => ({ layout: 'grid', minColumnSize: 200, columns: 4, rowOptions }),
  masonry: () => ({ layout: 'masonry', columns: 3 }),
  horizontal: () => ({ orientation: 'horizontal' }),
  shelf: () => ({ orientation: 'horizontal', layout: 'grid' }),
  pages: () => ({ layout: 'pages', serverRows: 3 }),
  chat: () => ({ anchor: 'end' }),
  short: () => ({ items: posts.slice(1, 3), anchor: 'end' }),
  rich: () => ({
    rowOptions,
    filter: ({ id }: Post) => id % 5 !== 1,
    selection: 'multiple',
    checkboxes: true,
    selectedKeys: [3],
  }),
  noRows: () => ({ serverRows: undefined }),
  empty: () => ({ items: [] }),
  emptyWithNoRows: () => ({ items: [], serverRows: undefined }),
  loading: () => ({ items: undefined, pager: heldPager(posts) }),
  paged: () => ({ items: posts.slice(0, 30), pager: heldPager(structuredClone(posts)) }),
};

/** The list's props for the page's `?case=`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the apps test behaviour, and the harnesses test types
export function propsFor(name: unknown): any {
  return { items: posts, serverRows: 30, nonce: 'abc123', ...cases[(name ?? 'plain') as keyof typeof cases]() };
}
