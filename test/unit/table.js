import { describe, it } from 'node:test';
import { expect } from 'chai';

/** One test for each `[title, input, expected]`, which passes when `decide(input)` deeply equals `expected`. */
export function table(name, decide, cases) {
  describe(name, () => {
    for (const [title, input, expected] of cases) it(title, () => expect(decide(input)).to.deep.equal(expected));
  });
}
