// A static host runs no code, so the API runs here in the page. An app would call `fetch` instead.
import { loadCityRows } from '../countries.js';
import { createCitiesApi } from './cities.js';

const answer = createCitiesApi(loadCityRows);

export const serverNote = 'The server is simulated in this page.';

/** `options` are those of `fetch`. As there, an abort rejects at once. */
export function fetchCities(parameters, { method, signal } = {}) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    answer(new Request(`?${new URLSearchParams(parameters)}`, { method })).then(resolve, reject);
  });
}
