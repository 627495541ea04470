import { appendFileSync } from 'node:fs';

/** A reporter for `node --test` that prints nothing. It appends to the file named by `TEST_TALLY`, for `.ci/run`. */
export default async function* tally(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  const failures = [];
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:fail') {
      counts.failed++;
      failures.push(`- ${data.name}: ${data.details.error.message.replace(/\s+/g, ' ').slice(0, 300)}\n`);
    }
    if (type === 'test:pass') counts[data.skip || data.todo ? 'skipped' : 'passed']++;
  }
  const lines = [`${counts.passed} ${counts.failed} ${counts.skipped}\n`, ...failures];
  if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, lines.join(''));
  yield '';
}
