import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { demoApi } from './test/runner/demo-api.js';
import { chosenLaunchers } from './test/runner/engines/index.js';
import { heldPictures } from './test/runner/held-pictures.js';
import { inputPlugin } from './test/runner/input-plugin.js';
import { freePort, loopbackHost } from './test/runner/loopback.js';
import { orcaPlugin } from './test/runner/orca/plugin.js';
import { progressReporter } from './test/runner/progress-reporter.js';
import { standalonePlugin } from './test/runner/standalone-plugin.js';
import { tallyReporter } from './test/runner/tally-reporter.js';

/** How long the random-use test runs, and from which seed. */
const testOptions = Object.fromEntries(
  ['RANDOM_STEPS', 'RANDOM_SEED'].filter((name) => process.env[name]).map((name) => [name, Number(process.env[name])]),
);

export default {
  files: 'test/**/*.test.js',
  browsers: await chosenLaunchers(),
  // Real input and animation frames reach only the page that is in front, so a browser runs one file at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  hostname: loopbackHost,
  port: await freePort(),
  nodeResolve: true,
  middleware: [demoApi, heldPictures],
  plugins: [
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
