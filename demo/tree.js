import { html, litBinder, treeItems } from '../dist/binder-list.min.js';
import { Country, loadCountries, Place, plain } from './countries.js';

const list = document.querySelector('#tree');
const search = document.querySelector('#search');
const flaky = document.querySelector('#flaky');
const number = new Intl.NumberFormat('en');

const countryRow = ({ flag, name, places }) => html`
  <div class="node country" data-expander>
    <span aria-hidden="true">${flag}</span> <b>${name}</b>
    <span class="muted">${number.format(places.length)} ${places.length === 1 ? 'place' : 'places'}</span>
  </div>
`;

const placeRow = ({ name, population }) => html`
  <div class="node">${name} <span class="muted">${population ? number.format(population) : ''}</span></div>
`;

list.binders.register(Country, litBinder(countryRow, { sticky: true })).register(Place, litBinder(placeRow));

/** Stands in for a request to a server. */
async function loadSlowly({ places }) {
  await new Promise((resolve) => setTimeout(resolve, 900));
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
