// Uses lists at random. A run that fails prints a short script that fails too, to paste into regressions.test.js.
import { mixes, randomScript } from './random/generate.js';
import { play } from './random/play.js';
import { shrink } from './random/shrink.js';

const STEPS_PER_LIST = 100;
const TIME_TO_SHRINK = 60_000;

const { RANDOM_STEPS = 400, RANDOM_SEED = 1 } = globalThis.testOptions;

function sourceOf({ count, steps }) {
  const lines = steps.map((action) => `    ${JSON.stringify(action)},`);
  return ['{', `  count: ${count},`, '  steps: [', ...lines, '  ],', '},'].join('\n');
}

describe('random use', () => {
  for (let seed = RANDOM_SEED; seed < RANDOM_SEED + RANDOM_STEPS / STEPS_PER_LIST; seed++) {
    const mix = Object.keys(mixes)[seed % Object.keys(mixes).length];
    it(`keeps the screen sound for ${STEPS_PER_LIST} steps of ${mix} from seed ${seed}`, async function () {
      this.timeout(120_000 + TIME_TO_SHRINK);
      const outcome = await play(randomScript(seed, mixes[mix], STEPS_PER_LIST));
      if (!outcome.error) return;
      const { error, ...script } = await shrink(outcome, TIME_TO_SHRINK);
      error.message += `\nTo keep this as a regression, add it to regressions.test.js:\n${sourceOf(script)}`;
      throw error;
    });
  }
});
