// Makes up a script from a seed. What a seed means changes with this file and with the list, so never store one.
import fc from 'fast-check';
import { can, engine } from '../../support/input.js';
import { renderedRows, visibleRows } from '../../support/list.js';

const AT_ONCE = ['scroll', 'jump', 'insert', 'remove', 'move', 'change', 'swap', 'resize', 'arrange', 'select'];

const DURING_A_PRESS = ['rebind', 'select', 'change', 'insert', 'remove', 'scroll'];

const basics = [
  ...['scroll', 'jump', 'scrollTo', 'insert', 'remove', 'move', 'change', 'swap', 'filter', 'resize', 'hide'],
  ...['arrange', 'select', 'page', 'scroll', 'scroll', 'scroll', 'insert', 'remove'],
];

/** What a run picks from. A name that is there several times is picked more often. */
export const mixes = {
  basics,
  features: [
    ...basics,
    ...['sticky', 'animate', 'anchor', 'scroller', 'header', 'focus', 'growUntold', 'rebind', 'edit', 'restore'],
    ...['touch', 'touch', 'sort', 'selectText', 'print', 'together', 'together', 'together'],
  ],
  input: [
    ...['drag', 'drag', 'drag', 'drag', 'drag', 'lift', 'wheel', 'wheel'],
    ...['insert', 'remove', 'remove', 'change', 'swap', 'filter', 'scrollTo', 'arrange', 'page'],
    ...['sticky', 'anchor', 'scroller', 'header', 'press', 'press'],
  ],
  work: [
    ...['press', 'press', 'press', 'press', 'press', 'press', 'scroll', 'scroll', 'scroll', 'wheel', 'jump'],
    ...['scrollTo', 'insert', 'remove', 'move', 'filter', 'page', 'arrange', 'sticky', 'animate', 'hide', 'sort'],
    ...['type', 'type', 'type', 'revisit', 'revisit', 'revisit', 'filter'],
  ],
};

/** A script of `length` steps from the names in `mix`. Each step is chosen once the one before has been played. */
export function randomScript(seed, mix, length) {
  const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 20 * length });
  let drawn = 0;
  const below = (limit) => numbers.at(-1 - (drawn++ % numbers.length)) % Math.max(1, limit);
  const pick = (choices) => choices[below(choices.length)];
  const count = pick([0, 5, 60, 3000, 200_000]);
  return {
    count,
    *steps(session) {
      const choose = actionChooser(session, { below, pick });
      for (let left = length; left > 0;) {
        const action = choose(pick(mix));
        if (!action) continue;
        left--;
        yield action;
      }
    },
  };
}

/** Gives a function that turns a name into an action, or into nothing when the list is in no state for it. */
function actionChooser(session, { below, pick }) {
  const { list } = session;
  let nextId = session.all.length;

  function newItems(counts) {
    const [firstId, count] = [nextId, pick(counts)];
    nextId += count;
    return { firstId, count };
  }

  /** An index that is mostly close to the screen, where edits matter. */
  function someIndex() {
    const near = list.range.first + below(40) - 15;
    return Math.max(0, Math.min(below(3) ? near : below(session.all.length), session.all.length - 1));
  }

  const argumentsOf = {
    scroll: () => ({ by: below(700) - 350 }),
    jump: () => ({ percent: (below(12) - 1) * 11 }),
    scrollTo: () =>
      session.shown.length && {
        index: below(session.shown.length),
        align: pick(['start', 'center', 'end', 'nearest']),
      },
    insert: () => ({ at: someIndex(), ...newItems([1, 3, 200]) }),
    remove: () => ({ at: someIndex(), count: pick([1, 4, 150]) }),
    move: () => ({ to: someIndex(), from: someIndex() }),
    change() {
      const at = someIndex();
      return session.all.length && { at, size: 20 + below(500) };
    },
    swap: () => newItems([0, 3, 500, 20_000]),
    filter: () => ({ divisor: pick([0, 0, 2, 7]) }),
    resize: () => ({ width: 250 + below(400), height: 250 + below(400) }),
    hide: () => ({ detach: below(2) === 1 }),
    arrange: () => ({
      layout: pick(['list', 'list', 'grid', 'masonry']),
      columns: 1 + below(4),
      orientation: pick(['vertical', 'vertical', 'horizontal']),
      dir: pick(['ltr', 'rtl']),
      gap: pick([0, 6]),
    }),
    select: () => ({ keys: renderedRows(list).flatMap(({ key }) => (below(2) ? [key] : [])) }),
    sticky: () => ({ sticky: below(3) > 0 }),
    animate: () => ({ animated: !list.animated }),
    anchor: () => ({ anchor: list.anchor === 'end' ? 'start' : 'end' }),
    scroller: () => ({ scroller: list.scroller === 'self' ? 'ancestor' : 'self' }),
    header: () => ({ size: below(120) }),
    focus() {
      const row = pick(visibleRows(list));
      return row && { index: row.index };
    },
    touch() {
      const row = pick(visibleRows(list));
      return row?.item && { index: row.index };
    },
    type() {
      const row = pick(visibleRows(list));
      // WebKit scrolls back to a focused <input> by itself when the list gains a child: see docs/limits.md.
      return row?.item && { index: row.index, staysFocused: below(2) === 1 && engine !== 'webkit' };
    },
    revisit: () => session.typed.size && { id: pick([...session.typed.keys()]) },
    sort: () => !list.pager && {},
    selectText() {
      const [from, to] = [0, 1].map(() => pick(visibleRows(list)));
      return from?.item && to.item && { from: from.index, to: to.index };
    },
    growUntold() {
      const row = pick(renderedRows(list));
      return row?.item && { index: row.index, size: 20 + below(300) };
    },
    edit: () =>
      !list.pager && session.shown.length && { from: Math.max(0, list.range.first), to: below(session.shown.length) },
    restore: () => session.shown.length && argumentsOf.jump(),
    drag: () => can.touchScroll && { from: session.isHeld ? 0 : pick([-110, 110]), to: below(160) - 80 },
    wheel: () => ({ by: pick([-900, -120, 120, 900]) }),
  };

  return function choose(name) {
    if (name === 'together') return [name, ...[pick(AT_ONCE), pick(AT_ONCE)].map(choose).filter(Boolean)];
    if (name === 'press') {
      const point = { along: 10 + below(80), across: 10 + below(80), frameCount: below(4) };
      return [name, point, ...[below(2) && choose(pick(DURING_A_PRESS))].filter(Boolean)];
    }
    if (!argumentsOf[name]) return [name];
    const args = argumentsOf[name]();
    return args ? [name, args] : undefined;
  };
}
