// Plays the random tests with fresh seeds for some minutes, and prints each failure as a script to store.
// Usage: npm run explore -- [minutes] [part of a file's path]. BROWSERS chooses the engine, as for `npm test`.
import { execFile } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const ENGINE_MODEL = join('test', 'engine', 'random-use.test.js');
/** Six lists, which is enough to be worth a browser's start. */
const STEPS_PER_RUN = '600';

const [minutes = '10', part = ''] = process.argv.slice(2);

const propertyTests = readdirSync('test', { recursive: true })
  .map((path) => join('test', path))
  .filter((path) => path.endsWith('.js') && !path.includes('node_modules'))
  .filter((path) => /^import .*\/support\/property\.js';$/m.test(readFileSync(path, 'utf8')));

const [model, properties] = [[ENGINE_MODEL], propertyTests].map((files) => files.filter((file) => file.includes(part)));

if (!(minutes > 0)) refuse(`The time must be a number of minutes above 0, but is "${minutes}".`);
if (model.length + properties.length === 0) refuse(`No random test has "${part}" in its path.`);

function refuse(reason) {
  console.error(reason);
  process.exit(2);
}

const deadline = Date.now() + minutes * 60_000;
const runs = new Map();

function play(file, RANDOM_SEED) {
  const runner = file.endsWith('.test.js')
    ? ['node_modules/@web/test-runner/dist/bin.js']
    : ['--import', 'tsx', '--test', '--test-reporter=dot'];
  const env = { ...process.env, RANDOM_SEED, RANDOM_STEPS: STEPS_PER_RUN };
  return new Promise((resolve) =>
    execFile(process.execPath, [...runner, file], { env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ failed: !!error, output: stdout + stderr }),
    ),
  );
}

/** Plays `files` in turn, each at least once, until the time is up. */
async function explore(files) {
  for (let turn = 0; files.length > 0 && (turn < files.length || Date.now() < deadline); turn++) {
    const file = files[turn % files.length];
    const seed = String(randomInt(2 ** 30));
    const { failed, output } = await play(file, seed);
    runs.set(file, [...(runs.get(file) ?? []), failed]);
    if (!failed) continue;
    process.exitCode = 1;
    console.log(`\n== ${file} failed with RANDOM_SEED=${seed}\n${output}`);
  }
}

console.log(`Exploring for ${minutes} minutes. Runs that have started by then are finished.`);
// A browser waits for frames about half of the time, and a property test in Node keeps a core busy.
const kinds = [model, properties, model].filter((files) => files.length > 0);
const lanes = Array.from({ length: availableParallelism() + 1 }, (_, lane) => kinds[lane % kinds.length]);
await Promise.all(lanes.map(explore));

console.log();
for (const [file, outcomes] of runs) {
  console.log(`${file}: ${outcomes.length} runs, ${outcomes.filter(Boolean).length} failed`);
}
