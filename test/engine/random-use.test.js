// Uses a list at random, and checks the screen against a plain array after every step.
import { expect, fixtureSync } from '@open-wc/testing';
import fc from 'fast-check';
import { Pager, offsetSource } from '../../src/paging/index.ts';
import {
  createList,
  makeItems,
  painted,
  renderedRows,
  rowWithId,
  sizedBinder,
  until,
  visibleRows,
} from '../support/list.js';
import { expectSoundScreen, scrollLength, scrollPosition, setScrollPosition } from '../support/screen.js';

const { RANDOM_STEPS = 400, RANDOM_SEED = 1 } = globalThis.testOptions;
const STEPS_PER_LIST = 100;

/** A binder that fails the test when a bind and its unbind do not alternate. */
function strictBinder(faults, open, options) {
  const binder = sizedBinder();
  return {
    ...options,
    create: binder.create,
    bind(item, view, row) {
      if (open.has(view)) faults.push(`item ${item.id} was bound over item ${open.get(view)}`);
      open.set(view, item.id);
      binder.bind(item, view);
      view.dataset.selected = row.selected;
    },
    unbind(view) {
      if (!open.delete(view)) faults.push('a view was unbound twice');
    },
  };
}

class Session {
  faults = [];
  open = new Map();
  nextId = 0;
  selected = new Set();

  constructor(seed) {
    const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 20 * STEPS_PER_LIST });
    this.below = (limit) => numbers.pop() % Math.max(1, limit);
    this.all = this.fresh(this.pick([0, 5, 60, 3000, 200_000]));
    this.list = createList({ items: this.all, binder: strictBinder(this.faults, this.open), selection: 'multiple' });
    this.list.binders.register('wide', strictBinder(this.faults, this.open, { span: 'all', recycle: false }));
    this.list.addEventListener('binder-error', ({ detail }) => this.faults.push(detail.error.message));
    this.parent = fixtureSync('<div></div>');
    this.parent.append(this.list);
  }

  /** The model: what the list should be showing. */
  get shown() {
    return this.filter ? this.all.filter(this.filter) : this.all;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  fresh(count) {
    const items = makeItems(count, { firstId: this.nextId });
    this.nextId += count;
    return items.map((item) => ({ ...item, size: item.size * 1.13, type: item.id % 23 ? undefined : 'wide' }));
  }

  /** An index that is mostly close to the screen, where edits matter. */
  someIndex() {
    const near = this.list.range.first + this.below(40) - 15;
    return Math.max(0, Math.min(this.below(3) ? near : this.below(this.all.length), this.all.length - 1));
  }

  setItems(all) {
    this.list.pager = undefined;
    this.list.items = this.all = all;
  }
}

/** Each does something, and may return how far it should have moved the row being read. */
const actions = {
  scroll({ list, below }) {
    const step = below(700) - 350;
    const position = scrollPosition(list);
    setScrollPosition(list, position + step);
    const clear = Math.min(position, scrollLength(list) - position) > 3000;
    return clear && step < 0 && step > -200 ? -step : undefined;
  },
  jump: ({ list, below }) => setScrollPosition(list, (below(12) - 1) * 0.11 * scrollLength(list)),
  async scrollTo(session) {
    if (session.shown.length)
      await session.list.scrollToIndex(session.below(session.shown.length), {
        align: session.pick(['start', 'center', 'end', 'nearest']),
      });
  },
  insert(session) {
    session.setItems(session.all.toSpliced(session.someIndex(), 0, ...session.fresh(session.pick([1, 3, 200]))));
    return 0;
  },
  remove(session) {
    session.setItems(session.all.toSpliced(session.someIndex(), session.pick([1, 4, 150])));
    return 0;
  },
  move(session) {
    const all = [...session.all];
    all.splice(session.someIndex(), 0, ...all.splice(session.someIndex(), 1));
    session.setItems(all);
  },
  change(session) {
    const index = session.someIndex();
    if (session.all.length)
      session.setItems(session.all.with(index, { ...session.all[index], size: 20 + session.below(500) }));
    return 0;
  },
  swap: (session) => session.setItems(session.fresh(session.pick([0, 3, 500, 20_000]))),
  filter(session) {
    const divisor = session.pick([0, 0, 2, 7]);
    session.filter = session.list.filter = divisor ? ({ id }) => id % divisor === 0 : undefined;
    session.setItems(session.all);
  },
  resize({ list, below }) {
    Object.assign(list.style, { width: `${250 + below(400)}px`, height: `${250 + below(400)}px` });
    return 0;
  },
  async hide({ list, parent, below }) {
    const detach = below(2);
    if (detach) list.remove();
    else parent.hidden = true;
    await painted();
    if (detach) parent.append(list);
    parent.hidden = false;
    return 0;
  },
  arrange(session) {
    const { list } = session;
    list.layout = session.pick(['list', 'list', 'grid', 'masonry']);
    list.columns = 1 + session.below(4);
    list.orientation = session.pick(['vertical', 'vertical', 'horizontal']);
    list.dir = session.pick(['ltr', 'rtl']);
    list.style.setProperty('--binder-list-gap', session.pick(['0px', '6px']));
    return 0;
  },
  select(session) {
    session.list.selectedKeys = session.selected = new Set(
      renderedRows(session.list)
        .filter(() => session.below(2))
        .map(({ key }) => key),
    );
    return 0;
  },
  page(session) {
    const { list, all } = session;
    const load = async ({ offset, limit }) => ({ items: all.slice(offset, offset + limit), total: all.length });
    session.filter = list.filter = undefined;
    list.pager = new Pager({ pageSize: 60, maxSize: 600, source: offsetSource(load) });
  },
};

const mix = [...Object.keys(actions), 'scroll', 'scroll', 'scroll', 'insert', 'remove'];

async function step(session, name) {
  const { list } = session;
  const [reading] = visibleRows(list);
  const wasPaged = !!list.pager;
  const wasAtStart = scrollPosition(list) < 1;
  const moved = await actions[name](session);
  await list.updateComplete;
  await painted();
  if (list.pager) {
    const isIdle = () => Object.values(list.pager.loadStates).every(({ status }) => status === 'idle');
    await until(() => isIdle() && !list.querySelector('[placeholder]:not([hidden])'), 'the pages to load');
  }

  const { shown } = session;
  expectSoundScreen(list, shown);
  expect(session.faults).to.deep.equal([]);
  for (const { element, key } of renderedRows(list))
    expect(element.firstChild.dataset.selected).to.equal(String(list.selectedKeys.has(key)));

  // At an end, or once the row itself is gone, something has to give.
  const rendered = renderedRows(list);
  const atAnEnd = wasAtStart || scrollPosition(list) < 1 || rendered.at(-1)?.index === shown.length - 1;
  if (
    moved !== undefined &&
    reading &&
    !atAnEnd &&
    wasPaged === !!list.pager &&
    shown.some(({ id }) => id === reading.id)
  ) {
    expect(rowWithId(list, reading.id)?.start, `the start of item ${reading.id}`).to.be.closeTo(
      reading.start + moved,
      1,
    );
  }
}

/** Seeds that found a fault, by what must now hold. */
const regressions = {
  'closes the holes of masonry as its first items change size': 446,
  'lets no masonry lane that lost its cells push the first item up': 330,
  'leaves no band above a wide masonry item after a filter': 973,
};

const seeds = Array.from({ length: RANDOM_STEPS / STEPS_PER_LIST }, (_, at) => RANDOM_SEED + at);
const runs = seeds.map((seed) => [`keeps the screen sound for ${STEPS_PER_LIST} steps from seed ${seed}`, seed]);

describe('random use', () => {
  for (const [title, seed] of [...runs, ...Object.entries(regressions)]) {
    it(title, async function () {
      this.timeout(120_000);
      const session = new Session(seed);
      await painted();
      const history = [];
      try {
        while (history.length < STEPS_PER_LIST) await step(session, history[history.push(session.pick(mix)) - 1]);
      } catch (error) {
        const { layout, orientation, columns, pager } = session.list;
        error.message += ` (step ${history.length}, after ${history.slice(-4)}; ${[layout, orientation, columns, !!pager]})`;
        throw error;
      }
      session.list.remove();
      await until(() => session.open.size === 0, 'every bind to have its unbind');
    });
  }
});
