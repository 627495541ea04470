// What the page does for a workload. Only the calls of a scene's `step` are timed.
import { charge } from './costs.js';
import { bindRow, createRow } from './dom-rows.js';
import { kinds, makeFeed, makeMessage, wordAt } from './items.js';
import { box, filled, frames, painted, until, visibleRows } from './probe.js';

/** Headless Chromium paints at 60 Hz. */
const FRAME_TIME = 1000 / 60;
/** Enough frames for a list to finish a `scrollToIndex()`. For 150 ms, virtua would undo any other scroll. */
const REST = 15;

async function mounted(mount, options, rest = REST) {
  const items = await kinds[options.kind](options.count);
  if (options.cost) charge(options.cost);
  const list = await mount(box(), items, options);
  await filled();
  if (options.index) list.scrollToIndex(options.index);
  await frames(rest);
  return { ...list, items };
}

/** Gives a check that the list has left the rows that it shows now. */
function movesOn() {
  const last = visibleRows().at(-1).id;
  return () => visibleRows()[0].id > last;
}

function showsPartOf(items) {
  const rows = visibleRows();
  const first = items.findIndex(({ id }) => id === rows[0]?.id);
  return first >= 0 && rows.every(({ id }, at) => id === items[first + at]?.id);
}

async function scrolling(scroller, { distance }) {
  const step = async () => {
    scroller.scrollTop += distance;
    await painted();
  };
  for (let warmUp = 0; warmUp < 20; warmUp++) await step();
  await filled();
  const hasMoved = movesOn();
  const isLoaded = ({ row }) => [...row.querySelectorAll('img')].every((img) => img.complete && img.naturalWidth);
  return { step, isRight: () => hasMoved() && visibleRows().every(isLoaded) };
}

/** A step assigns the next version of the items. All are made beforehand, since copying them is the app's work. */
async function updating(mount, options, framesEach, nextVersion) {
  const { items, setItems } = await mounted(mount, options);
  const versions = [items];
  while (versions.length <= options.steps) versions.push(nextVersion(versions.at(-1), versions.length));
  let turn = 0;
  return {
    async step() {
      setItems(versions[++turn], { prepended: options.scene === 'prepend' });
      await frames(framesEach);
    },
    isRight: () => showsPartOf(versions.at(-1)),
  };
}

/** Each prepares the page. It gives the `step` to time, and `isRight`, which tells at the end if the list did its job. */
export const scenes = {
  async mount(mount, options) {
    const items = makeFeed(1_000_000);
    // Loads the font and the form controls' styles, which no list can avoid.
    const warm = box().appendChild(createRow('post'));
    bindRow(warm, items[1]);
    await frames(2);
    warm.remove();
    return {
      async step() {
        window.keptAlive = await mount(box(), items, options);
        await filled();
      },
      isRight: () => showsPartOf(items),
    };
  },

  scroll: async (mount, options) => scrolling((await mounted(mount, options)).scroller(), options),

  /** Many lists, one below the other, that scroll with the page. */
  async page(mount, options) {
    box().style.height = 'auto';
    for (let at = 0; at < options.listCount; at++) {
      await mount(
        box().appendChild(document.createElement('div')),
        makeFeed(options.count, at * options.count),
        options,
      );
    }
    await filled();
    return scrolling(document.scrollingElement, options);
  },

  /** Scrolls in the first `moving` of every 30 frames. A step gives the number of frames that were dropped before it. */
  async smooth(mount, { distance, moving = 30, ...options }) {
    const scroller = (await mounted(mount, options, 2 * REST)).scroller();
    let frame = 0;
    let last;
    return {
      async step() {
        last ??= await new Promise(requestAnimationFrame);
        if (frame++ % 30 < moving) scroller.scrollTop += distance;
        const before = last;
        last = await new Promise(requestAnimationFrame);
        return Math.max(0, Math.round((last - before) / FRAME_TIME) - 1);
      },
      isRight: movesOn(),
    };
  },

  /** Real input scrolls white rows over magenta. With `busy`, the app runs a task of that many ms every 300. */
  async input(mount, { busy, ...options }) {
    document.querySelector('style').append('.row { background: #fff }');
    (await mounted(mount, options, 2 * REST)).scroller().style.background = '#f0f';
    function block(end = performance.now() + busy) {
      while (performance.now() < end);
    }
    if (busy) setInterval(block, 300);
    return { isRight: movesOn() };
  },

  prepend: (mount, options) => updating(mount, options, 2, (last, turn) => makeFeed(20, 2e6 + turn * 20).concat(last)),

  append: (mount, options) => updating(mount, options, 2, (last, turn) => last.concat(makeFeed(20, 2e6 + turn * 20))),

  // 38,873 is prime, so stepping by it visits every index once.
  shuffle: (mount, options) =>
    updating(mount, options, 2, (last) => last.map((_, at) => last[(at * 38_873 + 11) % last.length])),

  /** Closes and opens a node in view by turns. For a list that knows no trees, the app flattens the open nodes. */
  async toggle(mount, options) {
    const { items, setItems, setOpen } = await mounted(mount, options);
    const node = items[visibleRows().find(({ id, top }) => top > 50 && items[id].children).id];
    const roots = items.filter(({ depth }) => depth === 0);
    let isOpen = true;
    function flatten(nodes, flat = []) {
      for (const each of nodes) {
        flat.push(each);
        if (each.children && (isOpen || each !== node)) flatten(each.children, flat);
      }
      return flat;
    }
    const showsChild = () => visibleRows().some(({ id }) => id === node.children[0].id);
    return {
      async step() {
        isOpen = !isOpen;
        if (setOpen) setOpen(node, isOpen);
        else setItems(flatten(roots));
        await until(() => showsChild() === isOpen, 'the node did not open or close');
        await painted();
      },
      isRight: () => showsPartOf(flatten(roots)),
    };
  },

  /** In each frame, the last message gets three more words or, one time in ten, a new one arrives. */
  async stream(mount, options) {
    let last;
    const { step } = await updating(mount, options, 1, (items, turn) => {
      if (turn % 10 === 1) return items.concat((last = makeMessage(items.length)));
      last = { ...last, text: `${last.text} ${[1, 2, 3].map((at) => wordAt(turn * at)).join(' ')}` };
      return items.with(-1, last);
    });
    function isRight() {
      const { id, row, bottom } = visibleRows().at(-1);
      return id === last.id && row.textContent.endsWith(last.text) && bottom < innerHeight + 3;
    }
    return { step, isRight };
  },
};
