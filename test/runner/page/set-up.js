// Runs in every test page before Mocha does, so that no test file has to opt in.
import { executeServerCommand } from '@web/test-runner-commands';
import { resetInput } from '../../support/input.js';
import { windowErrorHooks } from './window-errors.js';

// A page opened by hand, with --manual, has no driver.
if (new URLSearchParams(location.search).has('wtr-session-id')) {
  await executeServerCommand('real-input', { action: 'prepare', args: [] });
}

window.__WTR_CONFIG__.testFrameworkConfig.rootHooks = {
  ...windowErrorHooks,
  afterEach: [resetInput, windowErrorHooks.afterEach],
};
