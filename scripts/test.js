// Runs the unit tests beside the browser tests. Arguments go to Web Test Runner, and leave the unit tests out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { text } from 'node:stream/consumers';

const args = process.argv.slice(2);

const passes = async (child) => (await once(child, 'close'))[0] === 0;

const browser = passes(
  spawn(process.execPath, ['node_modules/@web/test-runner/dist/bin.js', ...args], { stdio: 'inherit' }),
);

async function unitTests() {
  // The unit tests inherit this, and so use the time in which the browsers wait for frames.
  setPriority(constants.priority.PRIORITY_LOW);
  // Without a terminal, Node would print several lines for each test that passes.
  const reporters = ['dot', './test/runner/node-tally-reporter.js'];
  const NODE_OPTIONS = reporters.map((name) => `--test-reporter=${name} --test-reporter-destination=stdout`).join(' ');
  const env = { ...process.env, NODE_OPTIONS };
  const child = spawn('npm run test:unit', { shell: true, stdio: ['ignore', 'pipe', 'inherit'], env });
  // The browser tests have the terminal until they end.
  const [passed, output] = await Promise.all([passes(child), text(child.stdout), browser]);
  process.stdout.write(output);
  return passed;
}

const passed = { unit: args.length > 0 || (await unitTests()), browser: await browser };
const failed = Object.keys(passed).filter((name) => !passed[name]);

if (failed.length > 0) {
  console.error(`The ${failed.join(' and ')} tests failed.`);
  process.exitCode = 1;
}
