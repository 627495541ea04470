// Runs the unit tests and then the browser tests. Arguments go to Web Test Runner, and leave the unit tests out.
import { spawnSync } from 'node:child_process';

const args = process.argv.slice(2);

function unitTests() {
  // Without a terminal, Node would print several lines for each test that passes.
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --test-reporter=dot`;
  return spawnSync('npm run test:unit', { shell: true, stdio: 'inherit', env: { ...process.env, NODE_OPTIONS } });
}

const browserTests = () =>
  spawnSync(process.execPath, ['node_modules/@web/test-runner/dist/bin.js', ...args], { stdio: 'inherit' });

const suites = args.length > 0 ? { browser: browserTests } : { unit: unitTests, browser: browserTests };
const failed = Object.keys(suites).filter((name) => suites[name]().status !== 0);

if (failed.length > 0) {
  console.error(`The ${failed.join(' and ')} tests failed.`);
  process.exitCode = 1;
}
