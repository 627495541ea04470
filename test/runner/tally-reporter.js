import { appendFileSync } from 'node:fs';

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

/** Prints the totals of a run, and appends them to the file named by `TEST_TALLY` for `.ci/run` to add up. */
export function tallyReporter() {
  return {
    stop({ sessions }) {
      const { passed, failed, skipped } = tally(sessions);
      const engines = [...new Set(sessions.map(({ browser }) => browser.name))].join(', ');
      console.log(`\n${engines}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
      if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, `${passed} ${failed} ${skipped}\n`);
    },
  };
}
