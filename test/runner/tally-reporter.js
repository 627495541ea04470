import { appendFileSync } from 'node:fs';
import { relative } from 'node:path';

/** A failure in random-use.test.js prints its steps, and this leaves room for all 100 of them. */
const MAX_CAUSE_LENGTH = 8000;

export const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

export function tally(sessions) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    const outcomes = testsIn(session.testResults).map((test) =>
      test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed',
    );
    // A file can fail with no failing test: it did not load, a hook threw, or the browser hung.
    if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
    for (const outcome of outcomes) counts[outcome]++;
  }
  return counts;
}

/** A line for each test that failed, and for each error of a file as a whole. */
function failuresIn({ testFile, testResults, errors }) {
  const tests = testsIn(testResults).filter(({ passed, skipped }) => !passed && !skipped);
  const causes = [
    ...tests.map(({ name, error }) => `${name}: ${error?.message}`),
    ...errors.map(({ message }) => message),
  ];
  return causes.map(
    (cause) => `- ${relative('.', testFile)}: ${cause.replace(/\s+/g, ' ').slice(0, MAX_CAUSE_LENGTH)}\n`,
  );
}

/** Prints the totals of a run. For `.ci/run`, appends them and the failures to the file named by `TEST_TALLY`. */
export function tallyReporter() {
  return {
    stop({ sessions }) {
      const { passed, failed, skipped } = tally(sessions);
      const engines = [...new Set(sessions.map(({ browser }) => browser.name))].join(', ');
      console.log(`\n${engines}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
      const lines = [`${passed} ${failed} ${skipped}\n`, ...sessions.flatMap(failuresIn)];
      if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, lines.join(''));
    },
  };
}
