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

/** Every country with its places, by name. */
export async function loadCountries() {
  const response = await fetch('data/cities.json');
  const countries = new Map();
  for (const [id, name, code, population] of await response.json()) {
    if (!countries.has(code)) countries.set(code, new Country(code));
    const country = countries.get(code);
    country.places.push(new Place(id, name, population, country));
  }
  return [...countries.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
