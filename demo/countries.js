export const regionNames = new Intl.DisplayNames('en', { type: 'region' });

/** A flag emoji is its country code, spelled in regional indicator symbols. */
const flagOf = (code) => String.fromCodePoint(...[...code].map((letter) => 0x1f1a5 + letter.charCodeAt(0)));

export class Country {
  constructor(code) {
    this.id = code;
    this.name = regionNames.of(code);
    this.flag = flagOf(code);
    /** Largest first. */
    this.places = [];
  }
}

export class Place {
  constructor(id, name, population, country) {
    this.id = id;
    this.name = name;
    this.population = population;
    this.country = country;
    this.rank = country.places.length + 1;
  }
}

let cityRows;

/** `[id, name, countryCode, population]` for every place. The file is fetched once, and again only after a failure. */
export async function loadCityRows() {
  try {
    return await (cityRows ??= fetch('data/cities.json').then((response) => response.json()));
  } catch (error) {
    cityRows = undefined;
    throw error;
  }
}

/** Every country with its places, by name. */
export async function loadCountries() {
  const countries = new Map();
  for (const [id, name, code, population] of await loadCityRows()) {
    if (!countries.has(code)) countries.set(code, new Country(code));
    const country = countries.get(code);
    country.places.push(new Place(id, name, population, country));
  }
  return [...countries.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
