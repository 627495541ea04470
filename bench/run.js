// Runs the built element beside its peers, interleaved, and prints the medians as Markdown tables.
// Usage: npm run bench -- [--rounds 3] [--only blank,scroll,'tree*'] [--rows react,vue] [list ...]
// `--only` takes groups and names from workloads.js. `--rows` runs those workloads with other rows than their own.
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../test/runner/engines/chromium.js';
import { bundle } from './bundle.js';
import { choose } from './choose.js';
import { measure } from './measure.js';
import { printReport } from './report.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, only: { type: 'string' }, rows: { type: 'string' } },
});
const results = choose(values, positionals).map((workload) => ({ workload, samples: {} }));

const browser = await puppeteer.launch({ ...(await chromiumOptions()), protocolTimeout: 60_000 });
const version = await browser.version();

async function run(list, workload) {
  try {
    return await measure(browser, await bundle(list, workload.rows), workload);
  } catch (error) {
    console.error(`${list} failed "${workload.title}": ${error.message.split('\n')[0]}`);
    if (list === 'binder-list') process.exitCode = 1;
    return null;
  }
}

for (let round = 1; round <= Number(values.rounds); round++) {
  console.error(`Round ${round} of ${values.rounds}`);
  for (const { workload, samples } of results) {
    for (const list of workload.lists) (samples[list] ??= []).push(await run(list, workload));
  }
}
await browser.close();

console.log(`\n${version}, medians of ${values.rounds} rounds, ${Math.round(process.uptime())} s`);
printReport(results);
