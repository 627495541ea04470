import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { bundlePlugin } from './test/runner/bundle-plugin.js';
import { demoApi } from './test/runner/demo-api.js';
import { chosenLaunchers } from './test/runner/engines/index.js';
import { heldPictures } from './test/runner/held-pictures.js';
import { inputPlugin } from './test/runner/input-plugin.js';
import { freePort, loopbackHost } from './test/runner/loopback.js';
import { orcaPlugin } from './test/runner/orca/plugin.js';
import { progressReporter } from './test/runner/progress-reporter.js';
import { standalonePlugin } from './test/runner/standalone-plugin.js';
import { defaultFiles } from './test/runner/suites.js';
import { tallyReporter } from './test/runner/tally-reporter.js';

/** Whether long tests run at full length, how long the random-use test runs, and the seed of the random tests. */
const testOptions = Object.fromEntries(
  ['FULL', 'RANDOM_STEPS', 'RANDOM_SEED']
    .filter((name) => process.env[name])
    .map((name) => [name, Number(process.env[name])]),
);

/** These modes follow changes to the source, or report on each of its files. */
const needsSourceFiles = ['--watch', '--manual', '--coverage'].some((flag) => process.argv.includes(flag));

const browsers = await chosenLaunchers();

export default {
  files: defaultFiles(browsers),
  browsers,
  // Real input and animation frames reach only the page that is in front, so a browser runs one file at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  hostname: loopbackHost,
  port: await freePort(),
  nodeResolve: true,
  middleware: [demoApi, heldPictures],
  plugins: [
    ...(needsSourceFiles ? [] : [bundlePlugin()]),
    standalonePlugin(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    inputPlugin(),
    ...(process.env.ORCA ? [orcaPlugin()] : []),
  ],
  reporters: [progressReporter(), defaultReporter({ reportTestProgress: false }), tallyReporter()],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  coverageConfig: { include: ['src/**'] },
  // Generous, so that a busy machine is slow and not red.
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 900_000 + 100 * (testOptions.RANDOM_STEPS ?? 0),
  testFramework: { config: { timeout: process.env.ORCA ? 300_000 : 15_000 } },
  testRunnerHtml: (testFramework) => `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"><title>binder-list tests</title></head>
      <body style="margin: 0">
        <script type="module">
          globalThis.testOptions = ${JSON.stringify(testOptions)};
          await import('/test/runner/page/set-up.js');
          await import('${testFramework}');
        </script>
      </body>
    </html>`,
};
