// Runs the built element beside its peers, interleaved, and prints the medians as Markdown tables.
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
const results = chosen.map(({ workload, samples }) => ({ workload, figures: [...samples.values()].map(median) }));
const countsFrames = ({ workload }) => workload.measure === 'dropped';

function printTable(headings, rows) {
  if (!rows.length) return;
  const lines = [headings, headings.map((_, at) => (at ? '--:' : '---')), ...rows];
  console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

function comparedWithPeers({ workload: { title, limit }, figures }) {
  const ofPeers = figures.filter((figure, at) => isPeer(lists[at]) && figure !== undefined);
  const ratio = figures[lists.indexOf('binder-list')] / Math.min(...ofPeers);
  const verdict = limit ? `${limit}${ratio > limit ? ', missed' : ''}` : '';
  return [title, ...figures.map((figure) => figure?.toFixed(2)), ratio ? ratio.toFixed(2) : '', verdict];
}

console.log(`\n${version}, medians of ${values.rounds} rounds`);
printTable(
  ['Frames dropped in 180', ...lists],
  results.filter(countsFrames).map(({ workload, figures }) => [workload.title, ...figures]),
);
printTable(
  ['Workload', ...lists, 'Against the best peer', 'Limit'],
  results.filter((result) => !countsFrames(result)).map(comparedWithPeers),
);
