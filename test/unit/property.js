import fc from 'fast-check';

/** Checks a property with a fixed seed. It takes the arguments of `fc.property`. */
export const check = (...property) => fc.assert(fc.property(...property), { seed: 20261220, numRuns: 200 });
