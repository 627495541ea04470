import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { sendText } from './serve-file.js';

/** Each numeric parameter's default and upper limit. `latency` is in ms, and `failures` in percent of requests. */
const parameters = {
  offset: { fallback: 0, max: Number.MAX_SAFE_INTEGER },
  limit: { fallback: 50, max: 500 },
  latency: { fallback: 0, max: 10_000 },
  failures: { fallback: 0, max: 100 },
};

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

/** `GET /api/cities?q&offset&limit&latency&failures` answers `{ items, total }`, by country and then largest first. */
export async function citiesApi(request, response, { searchParams }) {
  if (request.method !== 'GET') return sendText(response, 405, 'Method not allowed', { allow: 'GET' });
  const values = {};
  for (const [name, { fallback, max }] of Object.entries(parameters)) {
    const text = searchParams.get(name) ?? String(fallback);
    values[name] = /^\d+$/.test(text) ? Number(text) : NaN;
    if (!(values[name] <= max)) return sendText(response, 400, `${name} must be a whole number from 0 to ${max}`);
  }
  const { offset, limit, latency, failures } = values;

  await sleep(latency);
  if (Math.random() * 100 < failures) return sendText(response, 503, 'This request was chosen to fail');

  const query = fold(searchParams.get('q') ?? '').trim();
  const all = await (cities ??= readCities());
  const matches = query ? all.filter(({ folded }) => folded.includes(query)) : all;
  const items = matches.slice(offset, offset + limit).map(({ city }) => city);
  response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify({ items, total: matches.length }));
}
