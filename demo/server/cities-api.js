import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { sendText } from './serve-file.js';

/** Each numeric parameter's default and upper limit. `latency` is in ms, and `failures` in percent of requests. */
const parameters = {
  offset: { fallback: 0, max: Number.MAX_SAFE_INTEGER },
  limit: { fallback: 50, max: 500 },
  id: { fallback: 0, max: Number.MAX_SAFE_INTEGER },
  latency: { fallback: 0, max: 10_000 },
  failures: { fallback: 0, max: 100 },
};

const MAX_VISITORS = 100;

/** So that "sao" finds São Paulo. */
const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

let cities;

async function readCities() {
  const rows = JSON.parse(await readFile(new URL('../data/cities.json', import.meta.url), 'utf8'));
  return rows.map(([id, name, country, population]) => ({
    city: { id, name, country, population },
    folded: fold(name),
  }));
}

/** Each visitor edits a list of their own, so that tabs and tests do not disturb each other. */
const editsByVisitor = new Map();

function editsOf(visitor) {
  if (!editsByVisitor.has(visitor)) editsByVisitor.set(visitor, { deleted: new Set(), starred: new Set() });
  if (editsByVisitor.size > MAX_VISITORS) editsByVisitor.delete(editsByVisitor.keys().next().value);
  return editsByVisitor.get(visitor);
}

async function findCities(query, { offset, limit }, { deleted, starred }) {
  const all = await (cities ??= readCities());
  const matches = all.filter(({ city, folded }) => folded.includes(query) && !deleted.has(city.id));
  const items = matches.slice(offset, offset + limit).map(({ city }) => ({ ...city, starred: starred.has(city.id) }));
  return { items, total: matches.length };
}

/**
 * `GET ?q&offset&limit` answers `{ items, total }`, by country and then largest first. `PATCH ?id&starred` and
 * `DELETE ?id` edit a city. Each also takes `visitor`, `latency` and `failures`.
 */
export async function citiesApi({ method }, response, { searchParams }) {
  const methods = ['GET', 'PATCH', 'DELETE'];
  if (!methods.includes(method)) return sendText(response, 405, 'Method not allowed', { allow: methods.join(', ') });
  const values = {};
  for (const [name, { fallback, max }] of Object.entries(parameters)) {
    const text = searchParams.get(name) ?? String(fallback);
    values[name] = /^\d+$/.test(text) ? Number(text) : NaN;
    if (!(values[name] <= max)) return sendText(response, 400, `${name} must be a whole number from 0 to ${max}`);
  }

  await sleep(values.latency);
  if (Math.random() * 100 < values.failures) return sendText(response, 503, 'This request was chosen to fail');

  const edits = editsOf(searchParams.get('visitor'));
  if (method === 'DELETE') edits.deleted.add(values.id);
  if (method === 'PATCH') edits.starred[searchParams.get('starred') === 'true' ? 'add' : 'delete'](values.id);
  if (method !== 'GET') return response.writeHead(204).end();

  const page = await findCities(fold(searchParams.get('q') ?? '').trim(), values, edits);
  response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify(page));
}
