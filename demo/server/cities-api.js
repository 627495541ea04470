import { readFile } from 'node:fs/promises';
import { createCitiesApi } from '../api/cities.js';

const answer = createCitiesApi(async () =>
  JSON.parse(await readFile(new URL('../data/cities.json', import.meta.url), 'utf8')),
);

/** Serves the cities API over HTTP. */
export async function citiesApi({ method }, response, url) {
  const reply = await answer({ method, url });
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
}
