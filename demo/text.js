/** Lower case and without accents, so that "sao" finds São Paulo. */
export const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Writes a number as "3,255,944". */
export const exact = new Intl.NumberFormat('en').format;

/** Writes a number as "3.3M". */
export const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 }).format;

export const placeCount = ({ places }) => `${exact(places.length)} ${places.length === 1 ? 'place' : 'places'}`;

/** GeoNames gives 0 where it has no count. */
export const populationOf = ({ population }) => (population ? exact(population) : '');
