// What the page does for a workload. `prepare` is not timed, and each call of `step` is.
import { box, filled, frames, painted } from './probe.js';
import { bindRow, createRow, makeItems, rowCosts, TYPES } from './rows.js';

/** Headless Chromium paints at 60 Hz. */
const FRAME_TIME = 1000 / 60;

async function mounted(mount, { count = 100_000, index = 1000, ...options }) {
  const items = makeItems(count);
  const list = mount(box(), items, options);
  await filled();
  list.scrollToIndex(index);
  await frames();
  return { ...list, items };
}

/** Each of `versions` replaces the items in turn, and gets two frames to show. */
async function updating(mount, options, nextVersion) {
  const { items, setItems } = await mounted(mount, options);
  const versions = [items];
  while (versions.length <= options.steps) versions.push(nextVersion(versions.at(-1), versions.length));
  versions.shift();
  return async () => {
    setItems(versions.shift(), { prepended: options.scene === 'prepend' });
    await frames(2);
  };
}

/** Each prepares the page, and gives the step to time. */
export const scenes = {
  async mount(mount, options) {
    const items = (window.keptAlive = makeItems(1_000_000));
    // Loads the font and the form controls' styles, which no list can avoid.
    const warm = box().appendChild(createRow('post'));
    bindRow(warm, items[1]);
    await frames(2);
    warm.remove();
    return async () => {
      window.list = mount(box(), items, options);
      await filled();
    };
  },

  async scroll(mount, options) {
    const scroller = (await mounted(mount, options)).scroller();
    const step = async () => {
      scroller.scrollTop += options.distance;
      await painted();
    };
    for (let warmUp = 0; warmUp < 20; warmUp++) await step();
    return step;
  },

  /** Scrolls in the first `moving` of every 30 frames. A step gives the number of frames that were dropped before it. */
  async smooth(mount, { distance, cost = 0, moving = 30, ...options }) {
    for (const type of TYPES) rowCosts[type] = cost[type] ?? cost;
    const scroller = (await mounted(mount, options)).scroller();
    await frames();
    let frame = 0;
    let last;
    return async () => {
      last ??= await new Promise(requestAnimationFrame);
      if (frame++ % 30 < moving) scroller.scrollTop += distance;
      const before = last;
      last = await new Promise(requestAnimationFrame);
      return Math.max(0, Math.round((last - before) / FRAME_TIME) - 1);
    };
  },

  prepend: (mount, options) => updating(mount, options, (last, turn) => makeItems(20, 2e6 + turn * 20).concat(last)),

  // 38,873 is prime, so stepping by it visits every index once.
  shuffle: (mount, options) =>
    updating(mount, options, (last) => last.map((_, at) => last[(at * 38_873 + 11) % last.length])),
};

/** Throws if a list saved its time by leaving the screen broken. */
export const verify = filled;
