// Which browser tests run where. A glob on the command line overrides all of this.

/** The demo pages and the manual's examples. They use the library as apps do, and `npm run test:demos` runs them. */
const APPS = ['test/demo/*.test.js', 'test/docs/*.test.js'];

/** Tests of the library whose outcome no engine can change. */
const SAME_IN_EVERY_ENGINE = [
  'test/accessibility/axe.test.js',
  'test/binders/bad-input.test.js',
  'test/binders/registry.test.js',
  'test/paging/testing.test.js',
];

/** Orca needs the machine to itself, so outside Chromium a short run only reads a list and works in it. */
const ORCA_IN_SHORT = ['test/screen-reader/reading.orca.js', 'test/screen-reader/working.orca.js'];

/** The globs of the files that `npm test` or `npm run test:screen-reader` runs with `launchers`. */
export function defaultFiles(launchers) {
  const hasChromium = launchers.some(({ name }) => name === 'Chromium');
  if (process.env.ORCA) return hasChromium || process.env.FULL ? ['test/screen-reader/*.orca.js'] : ORCA_IN_SHORT;
  const leftOut = hasChromium ? APPS : [...APPS, ...SAME_IN_EVERY_ENGINE];
  return ['test/**/*.test.js', ...leftOut.map((glob) => `!${glob}`)];
}
