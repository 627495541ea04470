import { html, litBinder, treeItems } from '../dist/binder-list.min.js';
import { Country, loadCountries, Place } from './countries.js';
import { placeCount, plain, populationOf } from './text.js';
import { wait } from './wait.js';

const list = document.querySelector('#tree');
const search = document.querySelector('#search');
const flaky = document.querySelector('#flaky');

const countryRow = (country) => html`
  <div class="node country" data-expander>
    <span aria-hidden="true">${country.flag}</span> <b>${country.name}</b>
    <span class="muted">${placeCount(country)}</span>
  </div>
`;

const placeRow = (place) => html`
  <div class="node">${place.name} <span class="muted">${populationOf(place)}</span></div>
`;

list.binders.register(Country, litBinder(countryRow, { sticky: true })).register(Place, litBinder(placeRow));

/** Stands in for a request to a server. */
async function loadSlowly({ places }) {
  await wait(900);
  if (Math.random() < 0.3) throw new Error('This load was chosen to fail.');
  return places;
}

// With `hasChildren`, a country's places are asked for only when it opens.
const trees = {
  instant: treeItems({ childrenOf: (item) => item.places }),
  slow: treeItems({ childrenOf: loadSlowly, hasChildren: (item) => item instanceof Country }),
};
let tree = trees.instant;
let removeTree = list.use(tree);

flaky.addEventListener('change', () => {
  removeTree();
  tree = flaky.checked ? trees.slow : trees.instant;
  removeTree = list.use(tree);
});

list.items = await loadCountries();
document.querySelector('#notice').textContent = 'No place has that name.';

document
  .querySelector('#open-all')
  .addEventListener('click', () => (tree.expandedKeys = list.items.map(({ id }) => id)));
document.querySelector('#close-all').addEventListener('click', () => (tree.expandedKeys = []));

search.addEventListener('input', () => {
  const query = plain(search.value.trim());
  const matches = (item) =>
    plain(item.name).includes(query) || (item instanceof Place && plain(item.country.name) === query);
  list.filter = query ? matches : undefined;
  list.scrollToIndex(0);
});
