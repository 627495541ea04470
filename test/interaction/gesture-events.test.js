import { expect } from '@open-wc/testing';
import { can, click, mouse, resetInput, touch } from '../support/input.js';
import { painted, record, sizedBinder, until } from '../support/list.js';
import { atRest, dragBy, element, mount, order, press, tap } from './helpers.js';

/** Rows with a handle and a swipe button. */
function buttonsBinder() {
  const binder = sizedBinder();
  return {
    ...binder,
    bind(item, view) {
      binder.bind(item, view);
      view.insertAdjacentHTML('beforeend', '<button data-drag-handle>=</button><button data-swipe="end">x</button>');
    },
  };
}

const handle = (list) => element(list, 1).querySelector('[data-drag-handle]');
const swipeButton = (list) => element(list, 1).querySelector('[data-swipe]');

async function setUp(options) {
  const list = await mount({ binder: buttonsBinder(), reorderable: true, swipe: 'start end', ...options });
  const log = [];
  list.addEventListener('gesture-start', ({ detail }) => log.push(`start ${detail.gesture} ${detail.key}`));
  list.addEventListener('gesture-end', ({ detail }) =>
    log.push(`end ${detail.gesture} ${detail.key} ${detail.completed}`),
  );
  for (const type of ['item-move', 'item-swipe']) list.addEventListener(type, () => log.push(type));
  return { list, log };
}

async function pressOnRow(list, ...keys) {
  element(list, 1).focus();
  await press(...keys);
}

/** Each begins on the row with key 1. Those with a `finish` wait for it. */
const ways = {
  'a drag': { gesture: 'move', begin: (list) => dragBy(handle(list), 0, 90), finish: () => mouse.up() },
  'a move by keys': {
    gesture: 'move',
    begin: (list) => pressOnRow(list, 'Space', 'ArrowDown'),
    finish: () => press('Space'),
  },
  'a move by clicks': {
    gesture: 'move',
    begin: (list) => click(handle(list)),
    finish: (list) => click(element(list, 3)),
  },
  'a move by taps': {
    gesture: 'move',
    needsTouch: true,
    begin: (list) => tap(handle(list)),
    finish: (list) => tap(element(list, 3)),
  },
  'a move with Alt': { gesture: 'move', begin: (list) => pressOnRow(list, 'Alt+ArrowDown') },
  'a swipe': { gesture: 'swipe', begin: (list) => dragBy(element(list, 1), 230, 0), finish: () => mouse.up() },
  'a swipe by touch': {
    gesture: 'swipe',
    needsTouch: true,
    begin: (list) => dragBy(element(list, 1), 230, 0, { input: touch }),
    finish: () => touch.end(),
  },
  'a swipe by its button': { gesture: 'swipe', begin: (list) => click(swipeButton(list)) },
  'a swipe by Delete': { gesture: 'swipe', begin: (list) => pressOnRow(list, 'Delete') },
};

const interruptions = {
  'the item is removed': (list) => list.removeItems(1),
  'the feature is turned off': (list) => Object.assign(list, { reorderable: false, swipe: '' }).performUpdate(),
  'the list is disconnected': (list) => list.remove(),
};

const ended = (log) => until(() => log.some((entry) => entry.startsWith('end')), 'gesture-end');

for (const [name, { gesture, begin, finish, needsTouch }] of Object.entries(ways)) {
  const start = `start ${gesture} 1`;
  const end = (completed) => `end ${gesture} 1 ${completed}`;

  describe(`the gesture events of ${name}`, () => {
    beforeEach(function () {
      if (needsTouch && !can.touch) this.skip();
    });

    for (const completed of [true, false]) {
      it(completed ? 'enclose its event' : 'say that it was prevented', async () => {
        const { list, log } = await setUp({ animated: completed });
        if (!completed) list.addEventListener(`item-${gesture}`, (event) => event.preventDefault());
        await begin(list);
        if (finish) expect(log).to.eql([start]);
        await finish?.(list);
        await ended(log);
        await atRest(list);
        expect(log).to.eql([start, `item-${gesture}`, end(completed)]);
      });
    }

    if (needsTouch) return;

    for (const [when, interrupt] of Object.entries({ ...interruptions, 'Escape is pressed': () => press('Escape') })) {
      if (!finish) continue;
      it(`end when ${when}`, async () => {
        const { list, log } = await setUp({ animated: true });
        await begin(list);
        await interrupt(list);
        await ended(log);
        await resetInput();
        await atRest(list);
        expect(log).to.eql([start, end(false)]);
      });
    }

    for (const [when, interrupt] of Object.entries(interruptions)) {
      it(`end when ${when} by the first of them`, async () => {
        const { list, log } = await setUp();
        list.addEventListener('gesture-start', () => interrupt(list));
        await begin(list);
        await ended(log);
        await atRest(list);
        expect([log, order(list, 3)]).to.eql([[start, end(false)], when.includes('item') ? [0, 2, 3] : [0, 1, 2]]);
      });
    }
  });
}

describe('gesture events', () => {
  it('name the item, and where it is at the time', async () => {
    const { list } = await setUp();
    const [starts, ends] = [record(list, 'gesture-start'), record(list, 'gesture-end')];
    const item = list.items[1];
    await pressOnRow(list, 'Alt+ArrowDown');
    expect(starts).to.eql([{ gesture: 'move', item, index: 1, key: 1 }]);
    expect(ends).to.eql([{ gesture: 'move', item, index: 2, key: 1, completed: true }]);
  });

  it('are not completed by a drop in the same place, or by a swipe that falls short', async () => {
    const { list, log } = await setUp({ gestures: { swipeVelocity: Infinity } });
    await pressOnRow(list, 'Space', 'Space');
    await dragBy(element(list, 1), 60, 0);
    await mouse.up();
    await atRest(list);
    expect(log).to.eql(['start move 1', 'end move 1 false', 'start swipe 1', 'end swipe 1 false']);
  });

  it('do not come for a click, or for what the rules refuse', async () => {
    const { list, log } = await setUp({ canMove: () => false, canSwipe: () => false });
    for (const target of [element(list, 1), handle(list), swipeButton(list)]) await click(target);
    await pressOnRow(list, 'Delete', 'Alt+ArrowDown');
    expect(log).to.eql([]);
  });

  it('let a listener turn a feature on while another is being turned off', async () => {
    const { list, log } = await setUp({ swipe: '' });
    list.addEventListener('gesture-end', () => (list.swipe = 'end'));
    await pressOnRow(list, 'Space');
    list.reorderable = false;
    await painted();
    await pressOnRow(list, 'Delete');
    expect(log.slice(2)).to.eql(['start swipe 1', 'item-swipe', 'end swipe 1 true']);
  });
});
