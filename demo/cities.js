import { bindList, findInPage, html, keepPosition, litBinder } from '../dist/binder-list.min.js';
import { Country, loadCountries, Place } from './countries.js';
import { logEvents, showCounts } from './inspector.js';
import { compact, exact, placeCount, plain, populationOf } from './text.js';

const list = document.querySelector('#places');
const search = document.querySelector('#search');
const jump = document.querySelector('#jump');

// The environment is the app as the rows see it. They read `stars`, and their `toggleStar` action calls the method.
const environment = {
  stars: new Set(),
  toggleStar(place) {
    if (!this.stars.delete(place.id)) this.stars.add(place.id);
    list.refresh(place.id);
  },
};

const starButton = (place, { stars }) => html`
  <button
    class="icon star"
    data-action="toggleStar"
    aria-label="Star ${place.name}"
    aria-pressed=${stars.has(place.id)}
  ></button>
`;

const countryHeader = litBinder(
  (country) => html`
    <div class="heading">
      <span aria-hidden="true">${country.flag}</span>
      <h2>${country.name}</h2>
      <span class="muted">${placeCount(country)}</span>
    </div>
  `,
  { sticky: true },
);

const placeRow = litBinder(
  (place, row) => html`
    <div class="place">
      <span class="rank">${place.rank}</span>
      <span class="name">${place.name}</span>
      <span class="muted">${populationOf(place)}</span>
      ${starButton(place, row.environment)}
    </div>
  `,
);

const bigCityCard = litBinder(
  (place, row) => html`
    <div class="place big">
      <span class="rank">${place.rank}</span>
      <span class="name">${place.name} <small>${exact(place.population)} people</small></span>
      <b>${compact(place.population)}</b>
      ${starButton(place, row.environment)}
    </div>
  `,
);

// The browser's own find bar reaches every name, and a reload or Back returns to the same place.
list.use(findInPage({ textOf: ({ name }) => name }));
list.use(keepPosition());

showCounts(list);
logEvents(list);

const countries = await loadCountries();
bindList()
  .items(countries.flatMap((country) => [country, ...country.places]))
  .environment(environment)
  .binder(Country, countryHeader)
  .binder(Place, (place) => (place.population >= 1_000_000 ? bigCityCard : placeRow))
  .into(list);
document.querySelector('#notice').textContent = 'No place has that name.';

search.addEventListener('input', () => {
  const query = plain(search.value.trim());
  const matches = (item) => (item instanceof Country ? item.places.some(matches) : plain(item.name).includes(query));
  list.filter = query ? matches : undefined;
  list.scrollToIndex(0);
});

jump.append(...countries.map(({ id, name }) => new Option(name, id)));
jump.addEventListener('change', () => {
  search.value = '';
  list.filter = undefined;
  list.scrollToKey(jump.value, { behavior: 'smooth' });
});
