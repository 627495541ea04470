// The API that the paging and picker pages ask. It takes a `Request` and gives a `Response`, so the same code runs in
// the demo server and, on a static host, in the page.
import { plain } from '../text.js';
import { wait } from '../wait.js';

const METHODS = ['GET', 'PATCH', 'DELETE'];

/** Each numeric parameter's default and upper limit. `latency` is in ms, and `failures` in percent of requests. */
const PARAMETERS = {
  offset: { fallback: 0, max: Number.MAX_SAFE_INTEGER },
  limit: { fallback: 50, max: 500 },
  id: { fallback: 0, max: Number.MAX_SAFE_INTEGER },
  latency: { fallback: 0, max: 10_000 },
  failures: { fallback: 0, max: 100 },
};

const MAX_VISITORS = 100;

const refuse = (status, text, headers) => new Response(text, { status, headers });

/**
 * `GET ?q&offset&limit` answers `{ items, total }`, by country and then largest first. `PATCH ?id&starred` and
 * `DELETE ?id` edit a city. Each also takes `visitor`, `latency` and `failures`.
 * `loadRows` resolves with the rows of data/cities.json.
 */
export function createCitiesApi(loadRows) {
  /** Each visitor edits a list of their own, so that tabs and tests do not disturb each other. */
  const editsByVisitor = new Map();
  let cities;

  function editsOf(visitor) {
    if (!editsByVisitor.has(visitor)) editsByVisitor.set(visitor, { deleted: new Set(), starred: new Set() });
    if (editsByVisitor.size > MAX_VISITORS) editsByVisitor.delete(editsByVisitor.keys().next().value);
    return editsByVisitor.get(visitor);
  }

  async function findCities(query, { offset, limit }, { deleted, starred }) {
    // Several requests can wait for the rows together, and only the first of them should convert them.
    const rows = cities ? undefined : await loadRows();
    cities ??= rows.map(([id, name, country, population]) => ({ id, name, country, population, key: plain(name) }));
    const matches = cities.filter(({ id, key }) => key.includes(query) && !deleted.has(id));
    const toItem = ({ key, ...city }) => ({ ...city, starred: starred.has(city.id) });
    return { items: matches.slice(offset, offset + limit).map(toItem), total: matches.length };
  }

  return async ({ method, url }) => {
    if (!METHODS.includes(method)) return refuse(405, 'Method not allowed', { allow: METHODS.join(', ') });
    const { searchParams } = new URL(url);
    const values = {};
    for (const [name, { fallback, max }] of Object.entries(PARAMETERS)) {
      const text = searchParams.get(name) ?? String(fallback);
      values[name] = /^\d+$/.test(text) ? Number(text) : NaN;
      if (!(values[name] <= max)) return refuse(400, `${name} must be a whole number from 0 to ${max}`);
    }

    await wait(values.latency);
    if (Math.random() * 100 < values.failures) return refuse(503, 'This request was chosen to fail');

    const edits = editsOf(searchParams.get('visitor'));
    if (method === 'DELETE') edits.deleted.add(values.id);
    if (method === 'PATCH') edits.starred[searchParams.get('starred') === 'true' ? 'add' : 'delete'](values.id);
    if (method !== 'GET') return new Response(null, { status: 204 });

    const page = await findCities(plain(searchParams.get('q') ?? '').trim(), values, edits);
    return Response.json(page, { headers: { 'cache-control': 'no-store' } });
  };
}
