import { offsetSource, Pager } from '../dist/binder-list.min.js';
import { offlineCache } from '../demo/data/offline-cache.js'; // 'binder-list/paging/indexeddb', bundled
import { Country } from './countries.js';
import { fetchPlaces } from './paging-network.js';

const list = document.querySelector('#places');
const search = document.querySelector('#search');
const { cached, placeholders, offline } = document.querySelector('#switches').elements;
const exact = new Intl.NumberFormat('en');

const withPeople = (place) => ({ ...place, people: place.population ? exact.format(place.population) : '' });

const countryBetween = (before, after) =>
  after && before?.country !== after.country ? { ...new Country(after.country), type: 'country' } : null;

let cache;

/** Each search is a pager of its own. The list aborts the requests of the one that it had. */
function showPlaces() {
  const query = search.value.trim();
  const source = offsetSource(({ offset, limit, signal }) => fetchPlaces({ q: query, offset, limit }, signal));
  cache?.close();
  cache = cached.checked ? offlineCache({ name: `places named "${query}"`, source }) : undefined;
  // The cache brings a source that reads IndexedDB, and a mediator that fills it from the network.
  list.pager = new Pager({ pageSize: 50, maxSize: 500, placeholders: placeholders.checked, source, ...cache })
    .map(withPeople)
    .withSeparators(countryBetween, { ends: 'source' });
}

search.addEventListener('input', showPlaces);
cached.addEventListener('change', showPlaces);
placeholders.addEventListener('change', showPlaces);
offline.addEventListener('change', () => offline.checked || list.pager.retry());
document.querySelector('#refresh').addEventListener('click', () => list.pager.refresh());
list.addEventListener('load-state-change', () => {
  document.querySelector('#held').textContent = `${list.pager.snapshot().length} rows in memory`;
});
showPlaces();
