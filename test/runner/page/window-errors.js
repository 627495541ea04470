// Fails the current test on any error or unhandled rejection that reaches the window.
// A test that provokes one on purpose listens for the event and calls `preventDefault()`.

// Taken now, in case a test replaces them.
const { requestAnimationFrame, setTimeout } = window;

const uncaught = [];
let currentTest;

for (const type of ['error', 'unhandledrejection']) {
  window.addEventListener(type, (event) => uncaught.push({ event, test: currentTest }));
}

/** ResizeObserver reports its loop error at the end of a frame, and rejections are reported in a later task. */
const lateErrors = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function toError(event) {
  const cause = event.error ?? event.reason ?? event.message;
  const error = new Error(`Reached the window (${event.type}): ${cause?.message ?? cause}`);
  error.stack = cause?.stack ?? '';
  return error;
}

/** Marks the test itself, since throwing from a hook would abandon the rest of the file. */
function fail(test, error) {
  if (test.err) error.message += `\nThe test also failed with: ${test.err.message}`;
  Object.assign(test, { state: 'failed', pending: false, err: error });
}

export const windowErrorHooks = {
  beforeAll() {
    // Mocha's own handler misses rejections, and abandons the file when an error arrives between tests.
    window.onerror = null;
  },
  beforeEach() {
    currentTest = this.currentTest;
  },
  afterEach: lateErrors,
  async afterAll() {
    await lateErrors();
    const unexpected = uncaught.filter(({ event }) => !event.defaultPrevented);
    for (const test of new Set(unexpected.map(({ test }) => test))) {
      if (test) fail(test, toError(unexpected.find((entry) => entry.test === test).event));
    }
    const beforeAnyTest = unexpected.find(({ test }) => !test);
    if (beforeAnyTest) throw toError(beforeAnyTest.event);
  },
};
