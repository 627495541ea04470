import { relative } from 'node:path';
import { tally, testsIn } from './tally-reporter.js';

/** The runner redraws the screen around each `console.log`, which would fill a log file with escape codes. */
const print = (line) => (process.stdout.isTTY ? console.log(line) : process.stdout.write(`${line}\n`));

/** Prints a line for each file that finishes, with the time that its tests took. */
export function progressReporter() {
  const finished = new Set();
  let total;
  return {
    start({ testFiles }) {
      total = testFiles.length;
    },
    reportTestFileResults({ sessionsForTestFile: sessions, testFile }) {
      const counts = Object.entries(tally(sessions)).filter(([, count]) => count > 0);
      const outcome = counts.map(([name, count]) => `${count} ${name}`).join(', ');
      const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
      const seconds = tests.reduce((sum, { duration = 0 }) => sum + duration, 0) / 1000;
      print(
        `[${finished.add(testFile).size}/${total}] ${relative('.', testFile)}: ${outcome} (${seconds.toFixed(1)} s)`,
      );
    },
  };
}
