// Prints the longest main-thread task of each everyday action on a million items, as a Markdown table.
// Usage, after a build: node bench/freezes.js [--rounds 5] [--only <regular expression>]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../test/runner/engines/chromium.js';

async function bundleActions() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('page/actions.js', import.meta.url))],
    globalName: 'freezes',
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

/** Each action gets a new page, because a user's first try has no optimized code and no hashed strings to help it. */
async function inNewPage(browser, script, use) {
  const page = await browser.newPage();
  try {
    await page.setViewport({ width: 900, height: 900 });
    await page.setContent('<!doctype html><html lang="en"><body>');
    await page.addScriptTag({ content: script });
    return await use(page);
  } finally {
    await page.close();
  }
}

async function measure(page, name, strings) {
  await page.evaluate((...given) => window.freezes.setUp(...given), name, strings);
  // Otherwise the action would pay for collecting what the preparation left behind.
  await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
  await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await page.evaluate((given) => window.freezes.act(given), name);
  const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
  const { pid, tid } = traceEvents.find((event) => event.name === 'action');
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid);
  // Thread time leaves out whatever else the machine is doing.
  return Math.max(...tasks.map(({ tdur = 0 }) => tdur)) / 1000;
}

/** Measures the actions whose names match `only`, and prints the median of `rounds` for each. */
async function printFreezes(browser, { rounds, only = '' }) {
  const script = await bundleActions();
  const names = await inNewPage(browser, script, (page) => page.evaluate(() => Object.keys(window.freezes.actions)));
  console.log(`\nThe longest task in ms of thread time, ${await browser.version()}, medians of ${rounds} rounds\n`);
  console.log('| Action | Numeric keys, a type field | String keys, a selector |\n| --- | --: | --: |');
  for (const name of names.filter((each) => new RegExp(only).test(each))) {
    const medians = [];
    for (const strings of [false, true]) {
      const samples = [];
      while (samples.length < rounds) {
        samples.push(await inNewPage(browser, script, (page) => measure(page, name, strings)));
      }
      medians.push(samples.sort((a, b) => a - b)[rounds >> 1].toFixed(0));
    }
    console.log(`| ${name} | ${medians.join(' | ')} |`);
  }
}

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } } });
const browser = await puppeteer.launch(await chromiumOptions());
try {
  await printFreezes(browser, { rounds: Number(values.rounds), only: values.only });
} finally {
  await browser.close();
}
