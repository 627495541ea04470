import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('an error that reaches the window fails the test that caused it, and no other', () => {
  const { status, stdout } = spawnSync('npx wtr test/node/fixtures/window-errors.js', {
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, BROWSERS: 'chromium', TEST_TALLY: '' },
  });
  assert.match(stdout, /rejects\s+.*Nobody handles this/);
  assert.match(stdout, /throws in a timer\s+.*Nobody catches this/);
  assert.match(stdout, /loops a ResizeObserver\s+.*ResizeObserver loop/);
  assert.match(stdout, /1 passed, 3 failed, 0 skipped/);
  assert.equal(status, 1);
});
