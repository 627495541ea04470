// Drives the list of a harness, whichever framework it is written in.
import { eventually } from './browser.js';

/** Runs in the page: adds to `probe` what the scenarios read. */
function addReaders() {
  const rows = () => {
    const shown = [...probe.list.querySelectorAll(':scope > binder-item:not([hidden])')];
    return shown.filter((row) => probe.list.rowOf(row));
  };
  Object.assign(probe, {
    rows,
    row: (key) => rows().find((row) => probe.list.rowOf(row).key === key),
    text: (key, selector) => probe.row(key)?.querySelector(selector)?.textContent,
    /** The keys of the first rendered rows. */
    keys: (count) =>
      rows()
        .map((row) => probe.list.rowOf(row))
        .sort((a, b) => a.index - b.index)
        .slice(0, count)
        .map(({ key }) => key),
    /** The rows that show something other than their own item, at their own index. */
    wrongRows: () =>
      rows().flatMap((row) => {
        const { item, index, key } = probe.list.rowOf(row);
        const shown = row.querySelector('b, h2, p')?.textContent;
        const isRight = shown === (item.name ?? item.title ?? key);
        const shownIndex = Number(row.querySelector('.user')?.dataset.index ?? index);
        return isRight && shownIndex === index ? [] : [`${key} at ${index} shows ${shown} at ${shownIndex}`];
      }),
  });
}

export async function openFeed(page) {
  await page.waitForSelector('#list .user');
  await page.evaluate(addReaders);
  const expect = (read, expected, ...parameters) => eventually(page, read, expected, ...parameters);
  const part = async (key, selector) => {
    const find = (key, selector) => probe.row(key)?.querySelector(selector);
    return (await page.waitForFunction(find, {}, key, selector)).asElement();
  };

  return {
    page,
    part,
    expect,
    read: (read, ...parameters) => page.evaluate(read, ...parameters),
    change: (mutate) => page.evaluate(`probe.change(${mutate})`),
    click: async (key, selector) => (await part(key, selector)).click(),
    scrollTo: (index) => page.evaluate((index) => probe.list.scrollToIndex(index), index),
    /** The first rows have these keys, and every row shows its own item. */
    shows: (...keys) => expect((count) => [probe.keys(count), probe.wrongRows()], [keys, []], keys.length),
    /** Has the list bind more rows between a change of state and its render, as a scrolled frame sometimes does. */
    removeJustBeforePass: (key) =>
      page.evaluate((key) => {
        probe.gone.add(key);
        probe.change((state) =>
          Object.assign(state, { items: state.items.filter(({ id }) => id !== key), label: 'b' }),
        );
        probe.list.style.height = '4000px';
        probe.list.requestUpdate();
        probe.list.performUpdate();
      }, key),
    /** Turns the wheel until the first visible index is at least `index`. */
    async wheelTo(index) {
      await page.hover('#list');
      for (let first; (first = await page.evaluate(() => probe.list.range.first)) < index;) {
        await page.mouse.wheel({ deltaY: 600 });
        await page.waitForFunction((first) => probe.list.range.first > first, {}, first);
      }
    },
  };
}

/** Drags from the middle of one element to just past the middle of another, below it. */
export async function dragBelow(page, from, to) {
  const [start, end] = [await from.boundingBox(), await to.boundingBox()];
  await page.mouse.move(start.x + 5, start.y + start.height / 2);
  await page.mouse.down();
  await page.mouse.move(start.x + 5, end.y + end.height * 0.7, { steps: 12 });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.mouse.up();
}
