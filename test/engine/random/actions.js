// What can be done to a session. Each action may return how far it should have moved the row being read.
import { expect } from '@open-wc/testing';
import { Pager, offsetSource } from '../../../src/paging/index.ts';
import { can, mouse, touch } from '../../support/input.js';
import { painted, renderedRows, visibleRows, windowOf } from '../../support/list.js';
import { scrollLength, scrollPosition, setScrollPosition } from '../../support/screen.js';

const basics = {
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
  resize(session) {
    session.resize(250 + session.below(400), 250 + session.below(400));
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
    session.resize();
    return 0;
  },
  select(session) {
    session.list.selectedKeys = new Set(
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

const features = {
  sticky(session) {
    session.registerWide({ sticky: !!session.below(3) });
  },
  animate({ list }) {
    list.animation = { add: 20, remove: 20, move: 20, change: 20 };
    list.animated = !list.animated;
    return 0;
  },
  anchor({ list }) {
    list.anchor = list.anchor === 'end' ? 'start' : 'end';
  },
  ancestor(session) {
    session.list.scroller = session.list.scroller === 'self' ? 'ancestor' : 'self';
    session.resize();
  },
  header({ list, below }) {
    const size = `${below(120)}px`;
    list.querySelector('[slot=header]')?.remove();
    list.insertAdjacentHTML('afterbegin', `<div slot="header" style="width: ${size}; height: ${size}"></div>`);
    return 0;
  },
  focus(session) {
    session.pick(visibleRows(session.list))?.element.focus({ preventScroll: true });
    return 0;
  },
  growUntold(session) {
    const row = session.pick(renderedRows(session.list));
    if (!row?.item) return undefined;
    row.item.size = 20 + session.below(300);
    row.element.firstChild.style.setProperty('--size', `${row.item.size}px`);
    return undefined;
  },
  rebind({ list }) {
    list.environment = {};
    return 0;
  },
  edit(session) {
    const { list, shown } = session;
    if (list.pager || !shown.length) return undefined;
    const [from, to] = [Math.max(0, list.range.first), session.below(shown.length)];
    list.moveItem(from, to);
    session.all = list.items;
    expect(session.shown[to]).to.equal(shown[from]);
    return undefined;
  },
  async restore(session) {
    const { list } = session;
    if (!session.shown.length) return undefined;
    const state = list.saveState();
    basics.jump(session);
    await painted();
    await list.restoreState(state);
    return 0;
  },
  /** Two things in one task, so that one pass has to take in both. */
  both(session) {
    const atOnce = ['scroll', 'jump', 'insert', 'remove', 'move', 'change', 'swap', 'resize', 'arrange', 'select'];
    for (const name of [session.pick(atOnce), session.pick(atOnce)]) basics[name](session);
  },
};

/** A point that is `distance` along the list's axis from the middle of its viewport. */
function pointAlong(list, distance) {
  const { x, y, width, height } = windowOf(list);
  const [dx, dy] = list.orientation === 'horizontal' ? [distance, 0] : [0, distance];
  return [x + width / 2 + dx, y + height / 2 + dy];
}

const input = {
  /** The finger stays down through the steps that follow. */
  async drag(session) {
    const { list } = session;
    if (!can.touchScroll) return;
    if (!session.isHeld) await touch.start(...pointAlong(list, session.pick([-110, 110])));
    session.isHeld = true;
    await touch.move(...pointAlong(list, session.below(160) - 80), { steps: 3 });
  },
  async lift(session) {
    if (session.isHeld) await touch.cancel();
    session.isHeld = false;
  },
  async wheel(session) {
    const { list } = session;
    await input.lift(session);
    const axis = list.orientation === 'horizontal' ? 'deltaX' : 'deltaY';
    await mouse.wheel(...pointAlong(list, 0), { [axis]: session.pick([-900, -120, 120, 900]) });
  },
};

export const actions = { ...basics, ...features, ...input };

const basicMix = [...Object.keys(basics), 'scroll', 'scroll', 'scroll', 'insert', 'remove'];

/** What a run picks from. A seed means something only with its mix, so add a new one rather than change these. */
export const mixes = {
  basics: basicMix,
  features: [...basicMix, ...Object.keys(features), 'both', 'both'],
  input: [
    ...['drag', 'drag', 'drag', 'drag', 'drag', 'lift', 'wheel', 'wheel'],
    ...['insert', 'remove', 'remove', 'change', 'swap', 'filter', 'scrollTo', 'arrange', 'page'],
    ...['sticky', 'anchor', 'ancestor', 'header'],
  ],
};
