// Prints what edits cost a pager that holds many items, as a Markdown table.
// Usage, after a build: node bench/pager-edits.js
import { setImmediate as nextTask } from 'node:timers/promises';
import { arraySource, Pager } from '../dist/paging/index.js';

const ROUNDS = 11;
const PAGE_SIZE = 50;

/** The median time of an action and of the snapshot that a list takes after it. */
async function medianTime(pager, action) {
  const samples = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    await action(round);
    pager.snapshot();
    samples.push(performance.now() - start);
  }
  return samples.sort((a, b) => a - b)[ROUNDS >> 1].toFixed(1);
}

console.log('| Loaded items | A page, without edits | An edit | A page, with edits |\n| --: | --: | --: | --: |');
for (const count of [1000, 10_000, 100_000]) {
  const items = Array.from({ length: 2 * count + 1000 }, (_, id) => ({ id }));
  const pager = new Pager({ pageSize: PAGE_SIZE, source: arraySource(items) });
  async function loadPage() {
    const { end } = pager.loadedRange;
    pager.get(end - 1);
    while (pager.loadedRange.end === end) await nextTask();
  }
  pager.subscribe(() => {});
  while (pager.loadedRange.end < count) await loadPage();

  const before = await medianTime(pager, loadPage);
  const edit = await medianTime(pager, (id) => pager.update(id, { id, liked: true }));
  const after = await medianTime(pager, loadPage);
  console.log(`| ${count.toLocaleString('en')} | ${before} | ${edit} | ${after} |`);
  pager.dispose();
}
