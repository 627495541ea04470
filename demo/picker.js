import { BinderRegistry, combobox, html, litBinder, offsetSource, Pager } from '../dist/binder-list.min.js';
import { fetchCities, serverNote } from './api/client.js';
import { loadCountries, regionNames } from './countries.js';
import { plain } from './text.js';

const [from, to] = document.querySelectorAll('form input');
const [fromOptions, toOptions] = document.querySelectorAll('binder-list');

// The server gives a country's code, and the array its object.
const countryOf = ({ country }) => country.name ?? regionNames.of(country);
const option = litBinder(
  (place) => html`<p class="option">${place.name} <span class="muted">${countryOf(place)}</span></p>`,
);
fromOptions.binders = toOptions.binders = new BinderRegistry().register('*', option);

fromOptions.use(combobox({ input: from }));
from.addEventListener('input', () => {
  const query = plain(from.value.trim());
  fromOptions.filter = query ? ({ name }) => plain(name).includes(query) : undefined;
});

function searchServer() {
  const q = to.value;
  const source = offsetSource(async ({ offset, limit, signal }) => {
    const response = await fetchCities({ q, offset, limit }, { signal });
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return response.json();
  });
  toOptions.pager?.dispose();
  toOptions.pager = new Pager({ source, pageSize: 50 });
}

toOptions.use(combobox({ input: to }));
to.addEventListener('input', searchServer);
searchServer();
document.querySelector('#server').textContent = serverNote;

const chosen = new Map();
const nameIn = (list) => (chosen.has(list) ? `${chosen.get(list).name}, ${countryOf(chosen.get(list))}` : '…');
document.querySelector('form').addEventListener('item-click', ({ target, detail }) => {
  chosen.set(target, detail.item);
  document.querySelector('#route').value = `From ${nameIn(fromOptions)} to ${nameIn(toOptions)}`;
});

fromOptions.items = (await loadCountries()).flatMap(({ places }) => places).sort((a, b) => b.population - a.population);
document.querySelector('#notice').textContent = 'No place has that name.';
