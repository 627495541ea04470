// Prints what a user's bundler ships for each entry: minified, gzipped, with Lit and without the framework. Reads dist/.
import { gzipSync } from 'node:zlib';
import { bundleAsApp } from './bundle-as-app.js';

const whole = (entry) => `export * from '${entry}';`;

/** In kB of 1,000 bytes. The check fails for an entry that grows beyond its `ceiling`, which should sink to its `goal`. */
const entries = [
  { code: whole('binder-list/core'), ceiling: 46.1, goal: 27 },
  { code: whole('binder-list/react/core'), ceiling: 54.1, goal: 30 },
  { code: whole('binder-list/vue/core'), ceiling: 53.6, goal: 30 },
  { code: whole('binder-list/svelte/core'), ceiling: 54.3, goal: 30 },
  { code: whole('binder-list/angular/core'), ceiling: 55.4, goal: 30 },
  { code: "import 'binder-list';", ceiling: 96.1, goal: 60 },
  { code: whole('binder-list/react'), ceiling: 104.1 },
  { code: whole('binder-list/paging'), ceiling: 25.6 },
];

for (const { code, ceiling, goal } of entries) {
  const size = gzipSync(await bundleAsApp(code), { level: 9 }).length / 1000;
  const verdict = `${size > ceiling ? 'FAIL: above' : 'within'} the ceiling of ${ceiling} kB`;
  const shortfall = size > goal ? `, and ${(size - goal).toFixed(1)} above the goal of ${goal}` : '';
  console.log(`${code.split("'")[1].padEnd(26)}${size.toFixed(2).padStart(6)} kB, ${verdict}${shortfall}`);
  if (size > ceiling) process.exitCode = 1;
}
