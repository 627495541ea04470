import { cursorSource, itemKeyedSource, offsetSource, pageNumberSource } from '../../src/paging/index.ts';

/** The most items that the capped kinds give in a reply, and what the fixed kind always gives. */
const CAP = 7;

const notFound = () => Object.assign(new Error('HTTP 404'), { status: 404 });

/**
 * An API over `data`, which a test may change at any time, as somebody else would. `beforeReply` is its chance to do so
 * between any two replies. While `manual` is set, each request waits in `pending`.
 */
export function modelServer(data) {
  const server = { data, manual: false, pending: [], requests: 0, beforeReply() {} };

  /** The reply is made when it is sent, so it holds every change until then. */
  const route = (read) => (request) => {
    const answer = () => (server.beforeReply(), read(request));
    server.requests++;
    if (!server.manual) return answer();
    return new Promise((resolve, reject) => {
      const finish = (settle) => {
        server.pending.splice(server.pending.indexOf(call), 1);
        settle();
      };
      const call = {
        reply: () => finish(() => resolve((async () => answer())())),
        fail: () => finish(() => reject(new Error('offline'))),
      };
      server.pending.push(call);
    });
  };

  const slice = (start, size) => server.data.slice(start, start + size);
  const counted = (start, size) => ({ items: slice(start, size), total: server.data.length });
  const indexOf = (id) => {
    const index = server.data.findIndex((item) => item.id === id);
    if (index < 0) throw notFound();
    return index;
  };
  const beside = ({ after, before, size }) => {
    if (before !== undefined) return server.data.slice(Math.max(0, indexOf(before) - size), indexOf(before));
    return slice(after === undefined ? 0 : indexOf(after) + 1, size);
  };
  const strict = (start, reply) => {
    if (start > 0 && start >= server.data.length) throw notFound();
    return reply;
  };

  server.sources = {
    offset: () => offsetSource(route(({ offset, limit }) => counted(offset, limit))),
    uncountedOffset: () => offsetSource(route(({ offset, limit }) => slice(offset, limit))),
    strictOffset: () => offsetSource(route(({ offset, limit }) => strict(offset, counted(offset, limit)))),
    cappedOffset: () => offsetSource(route(({ offset, limit }) => slice(offset, Math.min(limit, CAP)))),
    pageNumber: () => pageNumberSource(route(({ page, size }) => counted((page - 1) * size, size))),
    uncountedPageNumber: () => pageNumberSource(route(({ page, size }) => slice((page - 1) * size, size))),
    strictPageNumber: () =>
      pageNumberSource(route(({ page, size }) => strict((page - 1) * size, counted((page - 1) * size, size)))),
    cappedPageNumber: () =>
      pageNumberSource(route(({ page, size }) => counted((page - 1) * Math.min(size, CAP), Math.min(size, CAP)))),
    fixedPageNumber: () => pageNumberSource(route(({ page }) => slice((page - 1) * CAP, CAP))),
    // Many cursors are offsets in disguise.
    offsetCursor: () =>
      cursorSource(
        route(({ cursor = 0, size }) => ({
          items: slice(cursor, size),
          next: cursor + size < server.data.length && cursor + size,
        })),
      ),
    idCursor: () =>
      cursorSource(
        route(({ cursor, size }) => {
          const items = beside({ after: cursor, size });
          return { items, next: items.at(-1) !== server.data.at(-1) && items.at(-1)?.id };
        }),
      ),
    forwardItemKeyed: () => itemKeyedSource(route(beside)),
    itemKeyed: () => itemKeyedSource(route(beside), { backward: true }),
  };
  return server;
}

const KINDS = Object.keys(modelServer([]).sources);

/** The kinds that give as many items as they are asked for. */
export const SOURCE_KINDS = KINDS.filter((kind) => !/^(capped|fixed)/.test(kind));

/** The kinds that page by offset or by page number. */
export const NUMBERED_KINDS = KINDS.filter((kind) => /(offset|pageNumber)$/i.test(kind));
