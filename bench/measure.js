import { measureBlank } from './blank.js';

/** Runs one workload of one list in a new page. Gives its figures, each under the name of its table in the report. */
export async function measure(browser, script, workload) {
  const page = await browser.newPage();
  try {
    await page.setViewport({ width: 600, height: 800 });
    await page.setContent('<!doctype html><html lang="en"><div id="box"></div>');
    await page.addScriptTag({ content: script });
    await page.evaluate((options) => window.prepare(options), workload);
    if (workload.slowdown) await page.emulateCPUThrottling(workload.slowdown);
    const figures = await measures[workload.measure](page, workload);
    await page.evaluate(() => window.verify());
    return figures;
  } finally {
    await page.close();
  }
}

const sumOfSteps = (page, steps) =>
  page.evaluate(async (count) => {
    let sum = 0;
    while (count--) sum += (await window.step()) ?? 0;
    return sum;
  }, steps);

const measures = {
  blank: measureBlank,

  dropped: async (page, { steps }) => ({ dropped: await sumOfSteps(page, steps) }),

  async mean(page, { steps }) {
    const { cpuTime, heapSize } = await meterOf(page);
    // Otherwise a list would pay for collecting what the preparation left behind.
    await heapSize();
    return { time: (await cpuTime(steps)) / steps };
  },

  async slowest(page, { steps }) {
    const { cpuTime } = await meterOf(page);
    let time = 0;
    while (steps--) time = Math.max(time, await cpuTime(1));
    return { time };
  },

  async timeAndHeap(page, { steps }) {
    const { cpuTime, heapSize } = await meterOf(page);
    const before = await heapSize();
    return { time: await cpuTime(steps), heap: (await heapSize()) - before };
  },
};

async function meterOf(page) {
  const devtools = await page.createCDPSession();
  // Thread time leaves out whatever else the machine is doing.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function taskTime() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  return {
    async cpuTime(steps) {
      const before = await taskTime();
      await sumOfSteps(page, steps);
      return (await taskTime()) - before;
    },
    async heapSize() {
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
  };
}
