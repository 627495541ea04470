/** Runs one workload of one list in a new page, and gives its figure. */
export async function measure(browser, script, workload) {
  const page = await browser.newPage();
  try {
    await page.setViewport({ width: 900, height: 900 });
    await page.setContent('<!doctype html><html lang="en"><div id="box"></div>');
    await page.addScriptTag({ content: script });
    if (workload.slowdown) await page.emulateCPUThrottling(workload.slowdown);
    await page.evaluate(async (options) => void (await window.prepare(options)), { rows: 'plain', ...workload });
    const figure = await measures[workload.measure ?? 'mean'](await meterOf(page), workload.steps);
    await page.evaluate(() => window.verify());
    return figure;
  } finally {
    await page.close();
  }
}

const measures = {
  dropped: ({ sumOfSteps }, steps) => sumOfSteps(steps),

  async mean({ cpuTime, heapSize }, steps) {
    // Otherwise a list would pay for collecting what the preparation left behind.
    await heapSize();
    return (await cpuTime(steps)) / steps;
  },

  async slowest({ cpuTime }, steps) {
    let slowest = 0;
    while (steps--) slowest = Math.max(slowest, await cpuTime(1));
    return slowest;
  },

  async heap({ cpuTime, heapSize }, steps) {
    const before = await heapSize();
    await cpuTime(steps);
    return (await heapSize()) - before;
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

  const sumOfSteps = (steps) =>
    page.evaluate(async (count) => {
      let sum = 0;
      while (count--) sum += (await window.step()) ?? 0;
      return sum;
    }, steps);

  return {
    sumOfSteps,
    async cpuTime(steps) {
      const before = await taskTime();
      await sumOfSteps(steps);
      return (await taskTime()) - before;
    },
    async heapSize() {
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
  };
}
