// Runs the built element beside its peers, interleaved, and prints the medians as a Markdown table.
// Usage: npm run bench -- [--rounds 5] [--only scroll,fling] [list ...]
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../test/runner/engines/chromium.js';
import { bundle } from './bundle.js';
import { measure } from './measure.js';
import { adapterFor, isPeer, workloads } from './workloads.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } },
});
const lists = positionals.length ? positionals : workloads.scroll.lists;
const chosen = (values.only?.split(',') ?? Object.keys(workloads)).map((name) => {
  if (!workloads[name])
    throw new Error(`There is no workload "${name}". Choose from: ${Object.keys(workloads).join(', ')}.`);
  return { workload: workloads[name], samples: new Map(lists.map((list) => [list, []])) };
});

const browser = await puppeteer.launch({ ...(await chromiumOptions()), protocolTimeout: 60_000 });
const version = await browser.version();
for (let round = 1; round <= Number(values.rounds); round++) {
  console.error(`Round ${round} of ${values.rounds}`);
  for (const { workload, samples } of chosen) {
    for (const list of lists.filter((each) => workload.lists.includes(each))) {
      try {
        samples
          .get(list)
          .push(await measure(browser, await bundle(adapterFor(list, workload), workload.rows), workload));
      } catch (error) {
        console.error(`${list} failed "${workload.title}": ${error.message.split('\n')[0]}`);
        if (list === 'binder-list') process.exitCode = 1;
      }
    }
  }
}
await browser.close();

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const line = (cells) => console.log(`| ${cells.join(' | ')} |`);
const headings = ['Workload', ...lists, 'Against the best peer', 'Limit'];

console.log(`\n${version}, medians of ${values.rounds} rounds\n`);
line(headings);
line(headings.map((_, at) => (at ? '--:' : '---')));
for (const { workload, samples } of chosen) {
  const figureOf = (list) => median(samples.get(list) ?? []);
  const ratio = figureOf('binder-list') / Math.min(...lists.filter(isPeer).flatMap((list) => figureOf(list) ?? []));
  const limit = workload.limit ? `${workload.limit}${ratio > workload.limit ? ', missed' : ''}` : '';
  line([
    workload.title,
    ...lists.map((list) => figureOf(list)?.toFixed(2) ?? ''),
    ratio ? ratio.toFixed(2) : '',
    limit,
  ]);
}
