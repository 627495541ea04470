/** A reporter for `node --test` that yields a line for each failure, and the totals that `.ci/run` adds up. */
export default async function* tally(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:fail') {
      counts.failed++;
      yield `- ${data.name}: ${data.details.error.message.replace(/\s+/g, ' ').slice(0, 300)}\n`;
    }
    if (type === 'test:pass') counts[data.skip || data.todo ? 'skipped' : 'passed']++;
  }
  yield `${counts.passed} ${counts.failed} ${counts.skipped}\n`;
}
