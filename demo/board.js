import { BinderRegistry, html, litBinder, transferItems } from '../dist/binder-list.min.js';
import { loadCountries } from './countries.js';
import { exact } from './text.js';

const lists = [...document.querySelectorAll('binder-list')];
const [ideas, shortlist, booked] = lists;

const card = litBinder(
  ({ name, country }) => html`
    <div class="card">
      <p>
        <b>${name}</b> <span class="muted"><span aria-hidden="true">${country.flag}</span> ${country.name}</span>
      </p>
      <button data-drag-handle aria-label="Move ${name}">⠿</button>
    </div>
  `,
);
const binders = new BinderRegistry().register('*', card);

for (const list of lists) {
  list.binders = binders;
  list.use(transferItems({ group: 'trip' }));
  const count = list.parentNode.querySelector('h2 span');
  list.addEventListener('items-change', () => (count.textContent = exact(list.items.length)));
}

// A list's `canDrop` is asked about its own items too, which can always be reordered.
booked.canDrop = (place) => booked.items.length < 3 || booked.items.includes(place);

const cities = (await loadCountries())
  .flatMap((country) => country.places)
  .filter(({ population }) => population >= 100_000)
  .sort((a, b) => b.population - a.population);
shortlist.items = cities.slice(0, 4);
booked.items = cities.slice(4, 6);
ideas.items = cities.slice(6);
document.querySelector('#notice').textContent = 'No ideas are left.';
