import { html, litBinder } from '../dist/binder-list.min.js';
import { loadCountries } from './countries.js';
import { exact } from './text.js';

const table = document.querySelector('#table');
const header = table.querySelector('[slot=header]');
const { compare } = new Intl.Collator('en');

const orders = {
  name: (a, b) => compare(a.name, b.name),
  country: (a, b) => (a.country === b.country ? 0 : compare(a.country.name, b.country.name)),
  population: (a, b) => a.population - b.population,
  rank: (a, b) => a.rank - b.rank,
  id: (a, b) => a.id - b.id,
};

// The list gives these elements their roles and indices. Their widths come from table.css alone.
table.binders.register(
  '*',
  litBinder(
    ({ id, name, country, population, rank }) => html`
      <div class="line">
        <div role="rowheader">${name}</div>
        <div><span aria-hidden="true">${country.flag}</span> ${country.name}</div>
        <div class="number">${exact(population)}</div>
        <div class="number">${exact(rank)}</div>
        <div class="number">${id}</div>
      </div>
    `,
  ),
);

const places = (await loadCountries()).flatMap((country) => country.places);

function sortBy(button, descending) {
  const order = orders[button.value];
  for (const cell of header.children) cell.ariaSort = 'none';
  button.parentNode.ariaSort = descending ? 'descending' : 'ascending';
  table.items = places.toSorted(descending ? (a, b) => order(b, a) : order);
  table.scrollToIndex(0);
}

header.addEventListener('click', ({ target }) => {
  if (target.matches('button')) sortBy(target, target.parentNode.ariaSort === 'ascending');
});
sortBy(header.querySelector('[value=population]'), true);
