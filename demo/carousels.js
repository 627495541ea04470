import {
  BinderRegistry,
  composeBinders,
  html,
  litBinder,
  nestedBinder,
  templateBinder,
} from '../dist/binder-list.min.js';
import { Country, loadCountries, Place } from './countries.js';
import { compact } from './text.js';

const shelves = document.querySelector('#shelves');

/** Swings between green and pink along a row, from a different start in each. */
const hueOf = ({ country, rank }) => 250 + 85 * Math.sin(country.places[0].id + rank / 5);

const card = litBinder(
  (place) => html`
    <button class="card" data-action="choose" style="--hue: ${hueOf(place)}">
      <span>No. ${place.rank}</span>
      <b>${place.name}</b>
      <span>${place.population ? `${compact(place.population)} people` : 'No count'}</span>
    </button>
  `,
);

const carousel = nestedBinder({
  items: (country) => country.places,
  binders: new BinderRegistry().register(Place, card),
  bind: (country, list) => list.setAttribute('aria-label', `Places in ${country.name}`),
});

shelves.binders.register(Country, composeBinders(templateBinder(document.querySelector('#heading')), carousel));
// The inner lists get this environment too.
shelves.environment = {
  choose(place) {
    document.querySelector('#chosen').value = `You chose ${place.name}, ${place.country.name}.`;
  },
};
shelves.items = (await loadCountries()).sort((a, b) => b.places.length - a.places.length);
