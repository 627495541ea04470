// What can be done to a session. An action is `[name, arguments]`, and leaves nothing to chance.
// The stored regressions are written in these, so add an action rather than change what one means.
import { expect } from '@open-wc/testing';
import { printAll } from '../../../src/index.ts';
import { Pager, offsetSource } from '../../../src/paging/index.ts';
import { keyboard, mouse, touch } from '../../support/input.js';
import { frames, painted, renderedRows, windowOf } from '../../support/list.js';
import { scrollLength, scrollPosition, setScrollPosition } from '../../support/screen.js';
import { itemsFrom } from './session.js';

/** The pager also loads this many items ahead of those in view. */
export const PAGE_SIZE = 60;

/** May give how far the action should have moved the row being read. */
export const perform = (session, [name, ...args]) => actions[name](session, ...args);

const rowAt = (list, index) => renderedRows(list).find((row) => row.index === index);

/** A point that is `distance` along the list's axis from the middle of its viewport. */
function pointAlong(list, distance) {
  const { x, y, width, height } = windowOf(list);
  const [dx, dy] = list.orientation === 'horizontal' ? [distance, 0] : [0, distance];
  return [x + width / 2 + dx, y + height / 2 + dy];
}

const actions = {
  scroll({ list }, { by }) {
    const position = scrollPosition(list);
    setScrollPosition(list, position + by);
    const clear = Math.min(position, scrollLength(list) - position) > 3000;
    return clear && by < 0 && by > -200 ? -by : undefined;
  },
  jump: ({ list }, { percent }) => setScrollPosition(list, (percent / 100) * scrollLength(list)),
  async scrollTo({ list }, { index, align }) {
    await list.scrollToIndex(index, { align });
  },
  insert(session, { at, firstId, count }) {
    session.setItems(session.all.toSpliced(at, 0, ...itemsFrom(firstId, count)));
    return 0;
  },
  remove(session, { at, count }) {
    session.setItems(session.all.toSpliced(at, count));
    return 0;
  },
  move(session, { from, to }) {
    const all = [...session.all];
    all.splice(to, 0, ...all.splice(from, 1));
    session.setItems(all);
  },
  change(session, { at, size }) {
    session.setItems(session.all.map((item, index) => (index === at ? { ...item, size } : item)));
    return 0;
  },
  swap: (session, { firstId, count }) => session.setItems(itemsFrom(firstId, count)),
  /** A `divisor` of 0 takes the filter away. */
  filter(session, { divisor }) {
    session.filter = session.list.filter = divisor ? ({ id }) => id % divisor === 0 : undefined;
    session.setItems(session.all);
  },
  resize(session, { width, height }) {
    session.resize(width, height);
    return 0;
  },
  async hide({ list, parent }, { detach }) {
    if (detach) list.remove();
    else parent.hidden = true;
    await painted();
    if (detach) parent.append(list);
    parent.hidden = false;
    return 0;
  },
  arrange(session, { layout, columns, orientation = 'vertical', dir = 'ltr', gap = 0 }) {
    Object.assign(session.list, { layout, columns, orientation, dir });
    session.list.style.setProperty('--binder-list-gap', `${gap}px`);
    session.resize();
    return 0;
  },
  select({ list }, { keys }) {
    list.selectedKeys = new Set(keys);
    return 0;
  },
  page(session) {
    const { list, all } = session;
    const load = async ({ offset, limit }) => ({ items: all.slice(offset, offset + limit), total: all.length });
    session.filter = list.filter = undefined;
    list.pager = new Pager({ pageSize: PAGE_SIZE, maxSize: 600, source: offsetSource(load) });
  },

  sticky: (session, { sticky }) => session.registerWide({ sticky }),
  animate({ list }, { animated }) {
    list.animation = { add: 20, remove: 20, move: 20, change: 20 };
    list.animated = animated;
    return 0;
  },
  anchor({ list }, { anchor }) {
    list.anchor = anchor;
  },
  scroller(session, { scroller }) {
    session.list.scroller = scroller;
    session.resize();
  },
  header({ list }, { size }) {
    list.querySelector('[slot=header]')?.remove();
    list.insertAdjacentHTML('afterbegin', `<div slot="header" style="width: ${size}px; height: ${size}px"></div>`);
    return 0;
  },
  focus({ list }, { index }) {
    rowAt(list, index).element.focus({ preventScroll: true });
    return 0;
  },
  growUntold({ list }, { index, size }) {
    const { item, element } = rowAt(list, index);
    item.size = size;
    element.firstChild.style.setProperty('--size', `${size}px`);
  },
  rebind({ list }) {
    list.environment = {};
    return 0;
  },
  edit(session, { from, to }) {
    const { list, shown } = session;
    list.moveItem(from, to);
    session.all = list.items;
    expect(session.shown[to]).to.equal(shown[from]);
  },
  /** Saves the state, jumps to `percent`, and comes back. */
  async restore(session, { percent }) {
    const state = session.list.saveState();
    actions.jump(session, { percent });
    await painted();
    await session.list.restoreState(state);
    return 0;
  },
  /** Leaves the mark of a user's touch on a view, which from then on must show no other item. */
  touch({ list }, { index }) {
    const { element, key } = rowAt(list, index);
    element.firstChild.touchedAs = key;
    element.firstChild.dispatchEvent(new InputEvent('input', { bubbles: true }));
    return 0;
  },
  /** Types a letter into a field, which the view gets for that purpose. */
  async type({ list, typed }, { index, staysFocused }) {
    const { element, key } = rowAt(list, index);
    const view = element.firstChild;
    view.touchedAs = key;
    const markup = '<input style="position: absolute; inset: 0; width: 10px; height: 10px">';
    if (!view.querySelector('input')) view.insertAdjacentHTML('beforeend', markup);
    const field = view.querySelector('input');
    field.focus({ preventScroll: true });
    await keyboard.type('a');
    typed.set(key, `${typed.get(key) ?? ''}a`);
    if (staysFocused) return;
    field.blur();
    getSelection().removeAllRanges();
  },
  /** Scrolls back to an item that was typed for. */
  async revisit({ list, shown }, { id }) {
    const index = shown.findIndex((item) => item.id === id);
    if (index >= 0) await list.scrollToIndex(index);
  },
  async sort(session) {
    const { list } = session;
    const { first, last } = list.range;
    session.setItems(session.all.toReversed());
    await list.updateComplete;
    await painted();
    // Near an end, and among the few items in the middle that come back on screen, other rules decide.
    const distances = [first, session.shown.length - last, Math.abs(session.shown.length - 2 * first)];
    if (Math.min(...distances) > 200 && last - first > 1) expect(list.range.first).to.be.closeTo(first, 30);
  },
  selectText({ list }, { from, to }) {
    const [first, last] = [from, to].map((index) => rowAt(list, index).element.firstChild);
    getSelection().setBaseAndExtent(first, 0, last, 1);
    return 0;
  },
  async print({ list }) {
    const remove = list.use(printAll({ limit: 150 }));
    await list.updateComplete;
    for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
    remove();
    return 0;
  },
  /** Does several actions in one task, so that one pass has to take in all of them. */
  together(session, ...parts) {
    for (const action of parts) perform(session, action);
  },

  /** Clicks at `along` and `across`, in percent of the viewport, and does the actions `meanwhile` before the release. */
  async press(session, { along, across, frameCount }, ...meanwhile) {
    const { list } = session;
    await actions.lift(session);
    const { x, y, width, height } = windowOf(list);
    const [right, down] = list.orientation === 'horizontal' ? [along, across] : [across, along];
    const keys = { pointerdown: [], pointerup: [], click: [] };
    const note = ({ type, target }) => keys[type].push(target.closest('.row')?.dataset.id);
    for (const type in keys) document.addEventListener(type, note, true);
    await mouse.move(x + (width * right) / 100, y + (height * down) / 100);
    await mouse.down();
    await frames(frameCount);
    for (const action of meanwhile) perform(session, action);
    await painted();
    await mouse.up();
    for (const type in keys) document.removeEventListener(type, note, true);
    session.hadInput = true;
    // As in a plain list, there is no click on a row that has left the pointer meanwhile.
    const [pressed] = keys.pointerdown;
    if (pressed && pressed === keys.pointerup[0]) expect(keys.click, 'the items clicked').to.eql([pressed]);
  },
  /** The finger comes down at `from` unless it is down, and stays down through the steps that follow. */
  async drag(session, { from, to }) {
    if (!session.isHeld) await touch.start(...pointAlong(session.list, from));
    session.isHeld = session.hadInput = true;
    await touch.move(...pointAlong(session.list, to), { steps: 3 });
  },
  async lift(session) {
    if (session.isHeld) await touch.cancel();
    session.isHeld = false;
  },
  async wheel(session, { by }) {
    const { list } = session;
    await actions.lift(session);
    session.hadInput = true;
    await mouse.wheel(...pointAlong(list, 0), { [list.orientation === 'horizontal' ? 'deltaX' : 'deltaY']: by });
  },
};
