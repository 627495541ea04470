import { offsetSource, Pager } from '../dist/binder-list.min.js';
import { offlineCache } from './data/offline-cache.js'; // 'binder-list/paging/indexeddb', bundled
import { Country } from './countries.js';
import { deletePlace, fetchPlaces, starPlace } from './paging-network.js';
import { populationOf } from './text.js';

const list = document.querySelector('#places');
const search = document.querySelector('#search');
const { cached, placeholders, offline } = document.querySelector('#switches').elements;
const notice = document.querySelector('#notice');

const withPeople = (place) => ({ ...place, people: populationOf(place) });

const countryBetween = (before, after) =>
  after && before?.country !== after.country ? { ...new Country(after.country), type: 'country' } : null;

const NOTICE_MS = 6000;

let noticeTimer;

/** Each search is a pager of its own. The list aborts the requests of the one that it had. */
function showPlaces() {
  const query = search.value.trim();
  const source = offsetSource(({ offset, limit, signal }) => fetchPlaces({ q: query, offset, limit }, signal));
  const cache = cached.checked ? offlineCache({ name: `places named "${query}"`, source }) : undefined;
  // The cache brings a source that reads IndexedDB, and a mediator that fills it from the network.
  const options = { pageSize: 50, maxSize: 500, placeholders: placeholders.checked, editable: true };
  list.pager = new Pager({ ...options, source, ...cache })
    .map(withPeople)
    .withSeparators(countryBetween, { ends: 'source' });
}

/** An edit shows at once, and is undone if its request fails. This only tells the user why. */
function explainFailure(request, failure) {
  request.catch(() => {
    notice.textContent = failure;
    clearTimeout(noticeTimer);
    noticeTimer = setTimeout(() => (notice.textContent = ''), NOTICE_MS);
  });
}

list.environment = {
  star(place) {
    const starred = !place.starred;
    const until = starPlace(place, starred);
    list.pager.update(place.id, (stored) => ({ ...stored, starred }), { until });
    explainFailure(until, `Could not save the star of ${place.name}.`);
  },
};

// The list would remove the swiped place by itself. Doing it here ties the edit to its request.
list.addEventListener('item-swipe', ({ detail: { item: place } }) => {
  const until = deletePlace(place);
  list.pager.remove(place.id, { until });
  explainFailure(until, `Could not delete ${place.name}, so it is back.`);
});

search.addEventListener('input', showPlaces);
cached.addEventListener('change', showPlaces);
placeholders.addEventListener('change', showPlaces);
offline.addEventListener('change', () => offline.checked || list.pager.retry());
document.querySelector('#refresh').addEventListener('click', () => list.pager.refresh());
list.addEventListener('load-state-change', () => {
  document.querySelector('#held').textContent = `${list.pager.snapshot().length} rows in memory`;
});
showPlaces();
