// Checks properties, in Node and in a page. The seeds are fixed, unless `npm run explore` sets `RANDOM_SEED`.
import fc from 'fast-check';

const { RANDOM_SEED } = globalThis.testOptions ?? globalThis.process.env;

const asExample = (...inputs) => `the property's options:\n{ examples: [${fc.stringify(inputs)}] }`;

/**
 * Takes the arguments of `fc.assert`. A failure prints its shrunk input as source text, for a regression. The option
 * `toStore` turns the input into that text, after a few words on where it goes.
 */
export function assertProperty(property, { seed = 20261220, toStore = asExample, ...options } = {}) {
  return fc.assert(property, {
    numRuns: 200,
    ...options,
    seed: Number(RANDOM_SEED ?? seed),
    reporter(run) {
      if (!run.failed) return;
      if (!run.counterexample) throw new Error(fc.defaultReportMessage(run));
      const advice = `To keep this as a regression, add it to ${toStore(...run.counterexample)}`;
      throw new Error(`${run.errorInstance?.message}\n${advice}`, { cause: run.errorInstance });
    },
  });
}

/** Takes the arguments of `fc.property`, and then optionally the options of `assertProperty`. */
export function check(...parts) {
  const options = typeof parts.at(-1) === 'function' ? {} : parts.pop();
  assertProperty(fc.property(...parts), options);
}
