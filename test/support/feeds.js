// The ways in which a list can load its items, each over the same stand-in for a server.
import { makeItems, painted } from './list.js';

const PAGE = 30;

/** Its replies take a frame. `hold()` keeps them back until the function that it returns is called. */
export function serverOf(count) {
  let gate;
  const server = {
    items: makeItems(count, { size: 40 }),
    requests: 0,
    pending: 0,
    isDown: false,
    hold() {
      let release;
      gate = new Promise((resolve) => (release = resolve));
      return release;
    },
    async reply(make) {
      server.requests++;
      server.pending++;
      await Promise.all([gate, painted()]);
      server.pending--;
      if (server.isDown) throw new Error('offline');
      return make(server.items);
    },
  };
  return server;
}

/** Dividers have negative ids. */
const divider = (id) => ({ id: -id, size: 40 });

const separate = (_, after) => (after?.id && after.id % 10 === 0 ? divider(after.id) : null);

/** A day has 100 messages, and its divider is above the first of them that is loaded. */
const withDays = (messages) =>
  messages.flatMap((message, at) => {
    const day = Math.floor(message.id / 100) + 1;
    return at && message.id % 100 ? [message] : [divider(day), message];
  });

const hasMore = (settings) => (list, server) => {
  let count = 0;
  const load = () =>
    server.reply((items) => {
      count += PAGE;
      list.items = list.anchor === 'end' ? withDays(items.slice(-count)) : items.slice(0, count);
      list.hasMore = count < items.length;
    });
  list.addEventListener('load-more', ({ detail }) => detail.waitUntil(load()));
  Object.assign(list, settings);
  void load();
};

const offsets =
  (options, transform = (pager) => pager) =>
  (list, server, { Pager, offsetSource }) => {
    const source = offsetSource(({ offset, limit }) =>
      server.reply((items) => ({ items: items.slice(offset, offset + limit), total: items.length })),
    );
    list.pager = transform(new Pager({ pageSize: PAGE, initialLoadSize: PAGE, source, ...options }));
  };

/** A cursor is the index of a boundary between two pages. */
const cursors =
  (options, settings) =>
  (list, server, { Pager, cursorSource }) => {
    const source = cursorSource(({ cursor, type }) =>
      server.reply((items) => {
        const first = list.anchor === 'end' ? items.length - PAGE : 0;
        const start = cursor === undefined ? first : Number(cursor) - (type === 'prepend' ? PAGE : 0);
        const end = start + PAGE;
        const links = { prev: start > 0 && `${start}`, next: end < items.length && `${end}` };
        return { items: items.slice(Math.max(0, start), end), ...links };
      }),
    );
    Object.assign(list, settings).pager = new Pager({ pageSize: PAGE, source, ...options });
  };

/** The range of ids that each parent holds. The roots are 0 to 99. */
const FAMILIES = { 60: [100, 200], 99: [200, 300], 150: [300, 400], 350: [1000, 1300] };

/** Each is a function of the list, a server and the library's exports. */
export const feeds = {
  'has-more': hasMore(),
  'a Load more button': hasMore({ loadMore: 'button' }),
  offsets: offsets(),
  'offsets with separators': offsets({}, (pager) => pager.withSeparators(separate)),
  'offsets without placeholders': offsets({ placeholders: false }, (pager) => pager.withSeparators(separate)),
  'offsets with a maxSize': offsets({ maxSize: 3 * PAGE }),
  'offsets with a slow filter': offsets({}, (pager) => pager.filter(async ({ id }) => id % 50 !== 3)),
  'has-more with a filter': hasMore({ filter: ({ id }) => id % 50 !== 3 }),
  'chat with offsets'(list, server, exports) {
    list.anchor = 'end';
    offsets({ initialKey: server.items.length - PAGE })(list, server, exports);
  },
  cursors: cursors(),
  'cursors with a maxSize': cursors({ maxSize: 3 * PAGE }),
  'chat with has-more': hasMore({ anchor: 'end' }),
  'chat with a button': hasMore({ anchor: 'end', loadMore: 'button' }),
  'chat with cursors': cursors({}, { anchor: 'end' }),
  'lazy tree'(list, server, { treeItems }) {
    const childrenOf = ({ id }) => server.reply((items) => items.slice(...FAMILIES[id]));
    const expanded = Object.keys(FAMILIES).map(Number);
    list.use(treeItems({ childrenOf, hasChildren: ({ id }) => id in FAMILIES, expanded }));
    list.items = server.items.slice(0, 100);
  },
};
