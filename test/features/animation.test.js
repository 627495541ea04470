import { expect } from '@open-wc/testing';
import { pagerOf, release, requestOf, sizedSource } from '../paging/list-helpers.js';
import { can, emulateMedia } from '../support/input.js';
import {
  makeItems,
  mountList,
  painted,
  record,
  renderedRows,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  visibleRows,
  rowElements,
} from '../support/list.js';
import { expectSoundScreen } from '../support/screen.js';

const mount = (options) => mountList({ items: makeItems(100, { size: 50 }), animated: true, ...options });
const animationsOf = (list) => list.getAnimations({ subtree: true });
const idOf = (animation) => Number(animation.effect.target.firstChild.dataset.id);

/** By kind: the ids of the rows, the delay and the duration. */
function summary(list) {
  const kinds = {};
  for (const animation of animationsOf(list)) {
    const { delay, duration } = animation.effect.getTiming();
    (kinds[animation.id] ??= { ids: [], delay, duration }).ids.push(idOf(animation));
    kinds[animation.id].ids.sort((a, b) => a - b);
  }
  return kinds;
}

/** Stops the clock of every animation at `time`. */
function seek(list, time) {
  for (const animation of animationsOf(list)) Object.assign((animation.pause(), animation), { currentTime: time });
}

async function finish(list) {
  for (const animation of animationsOf(list)) animation.finish();
  await painted();
}

describe('animated', () => {
  it('removes, then moves and changes, then adds', async () => {
    const list = await mount({ items: makeItems(4, { size: 50 }) });
    expect(animationsOf(list)).to.be.empty;
    const [a, , c, d] = list.items;
    list.items = [{ ...a }, c, d, { id: 9, size: 50 }];
    await list.updateComplete;
    expect(summary(list)).to.deep.equal({
      remove: { ids: [1], delay: 0, duration: 120 },
      move: { ids: [2, 3], delay: 120, duration: 250 },
      change: { ids: [0], delay: 120, duration: 250 },
      add: { ids: [9], delay: 370, duration: 120 },
    });
    await until(() => !animationsOf(list).length && rowElements(list).length === 4);
    expectSoundScreen(list);
  });

  it('starts every row where it was, and slides rows in and out at the edge', async () => {
    const list = await mount();
    await list.scrollToIndex(50);
    const { element: removed } = rowWithId(list, 52);
    list.items = list.items.filter(({ id }) => id > 9 && id !== 52);
    await list.updateComplete;
    seek(list, 0);
    expect(removed.getBoundingClientRect().top - list.getBoundingClientRect().top).to.be.closeTo(100, 1);
    expect(removed.inert).to.equal(true);
    expect([50, 53, 58].map((id) => Math.round(rowWithId(list, id).start))).to.deep.equal([0, 150, 400]);
    await finish(list);

    list.insertItems(41, makeItems(3, { firstId: 200, size: 50 }));
    await list.updateComplete;
    seek(list, 0);
    expect(rowWithId(list, 58).start).to.be.closeTo(350, 1);
    await finish(list);
    expectSoundScreen(list);
  });

  it('shows the first items at once however late they come, but adds to a list that was given none', async () => {
    const [late, empty] = [await mountList({ animated: true }), await mount({ items: [] })];
    late.items = empty.items = makeItems(2);
    await Promise.all([late.updateComplete, empty.updateComplete]);
    expect([late, empty].map((list) => animationsOf(list).length)).to.deep.equal([0, 2]);
  });

  it('shows the first items at once through a filter too', async () => {
    const list = await mountList({ animated: true, filter: () => true });
    list.items = makeItems(2);
    await list.updateComplete;
    expect(summary(list)).to.deep.equal({});
  });

  it('shows a pager’s first page at once', async () => {
    const source = sizedSource(100, { manual: true });
    const kinds = [];
    const animation = { animator: ({ kind }) => void kinds.push(kind) };
    const list = await mountList({ animated: true, animation, pager: pagerOf(source) });
    await requestOf(source);
    await release(source);
    await until(() => rowWithId(list, 0));
    expect(kinds).to.deep.equal([]);
  });

  it('moves across lanes too', async () => {
    const list = await mount({ layout: 'grid', columns: 3, attributes: { dir: 'rtl' } });
    const before = rowWithId(list, 3);
    list.removeItems(0);
    await list.updateComplete;
    seek(list, 0);
    expect(rowWithId(list, 3).across).to.be.closeTo(before.across, 1);
    expect(rowWithId(list, 3).start).to.be.closeTo(before.start, 1);
  });

  it('goes on from where an interrupted row is', async () => {
    const list = await mount();
    list.moveItem(1, 5);
    await list.updateComplete;
    seek(list, 125);
    const { start } = rowWithId(list, 1);
    expect(start).to.be.within(100, 200);
    list.moveItem(5, 2);
    await list.updateComplete;
    seek(list, 0);
    expect(rowWithId(list, 1).start).to.be.closeTo(start, 1);
    await finish(list);
    expectSoundScreen(list);
  });

  it('does not recycle an animating row, and leaves nothing on it afterwards', async () => {
    const binder = sizedBinder();
    const list = await mount({ binder });
    list.removeItems(1);
    await list.updateComplete;
    seek(list, 10);
    await list.scrollToIndex(60);
    expect(binder.log.unbound).to.not.include.members([1]).and.not.include.members([2]);
    await finish(list);
    expect(binder.log.unbound).to.include.members([1, 2]);
    await list.scrollToIndex(20);
    expect(renderedRows(list).filter(({ element }) => element.inert || element.style.transform)).to.be.empty;
    expect(animationsOf(list)).to.be.empty;
    expectSoundScreen(list);
  });

  it('animates nothing for a scroll, or for a change out of sight', async () => {
    const list = await mount();
    list.scrollTop = 700;
    await painted();
    list.insertItems(0, makeItems(5, { firstId: 200 }));
    await list.updateComplete;
    expect(animationsOf(list)).to.be.empty;
    list.removeItems(20);
    await list.scrollToIndex(70);
    expect(animationsOf(list)).to.be.empty;
  });

  it('takes durations, and lets each kind be turned off', async () => {
    const list = await mount({ items: makeItems(3, { size: 50 }), animation: { remove: false, move: 500, add: 0 } });
    list.items = [...list.items.slice(1), { id: 9, size: 50 }];
    await list.updateComplete;
    expect(summary(list)).to.deep.equal({ move: { ids: [1, 2], delay: 0, duration: 500 } });
    expect(rowElements(list)).to.have.length(3);
  });

  it('takes an animator of the app’s, and survives one that throws', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const calls = [];
    const animator = ({ kind, item, from }) => {
      calls.push([kind, item.id, from.y]);
      if (kind === 'move') throw new Error('no moves');
      return promise;
    };
    const list = await mount({ items: makeItems(2, { size: 50 }), animation: { animator } });
    const errors = record(list, 'binder-error');
    list.removeItems(0);
    await painted();
    expect(calls).to.deep.equal([
      ['remove', 0, 0],
      ['move', 1, 50],
    ]);
    expect(rowElements(list)).to.have.length(2);
    resolve();
    await until(() => rowElements(list).length === 1);
    expect(errors[0].error.message).to.contain('no moves');
  });

  it('lets go of everything when it is turned off midway', async () => {
    const list = await mount({ items: makeItems(3, { size: 50 }), animation: { remove: 60_000 } });
    list.removeItems(0);
    await list.updateComplete;
    list.animated = false;
    await painted();
    expect(rowElements(list)).to.have.length(2);
    list.items = makeItems(6);
    await list.updateComplete;
    expect(animationsOf(list)).to.be.empty;
    expectSoundScreen(list);
  });

  it('honours reduced motion', async function () {
    if (!can.emulateMedia) this.skip();
    await emulateMedia({ reducedMotion: 'reduce' });
    const list = await mount();
    list.removeItems(0);
    await list.updateComplete;
    expect(animationsOf(list)).to.be.empty;
    expect(visibleIds(list)[0]).to.equal(1);
  });
});

describe('an edit with animate: false', () => {
  const item = { id: 'new', size: 50 };
  for (const [name, ...parameters] of [
    ['insertItems', 1, [item]],
    ['removeItems', 1, 1],
    ['moveItem', 1, 3],
    ['replaceItem', 1, item],
  ]) {
    it(`shows ${name} at once, and leaves the next edit animated`, async () => {
      const list = await mount();
      const { items } = list;
      list[name](...parameters, { animate: false });
      await list.updateComplete;
      expect(list.items[1]).not.to.equal(items[1]);
      expect(animationsOf(list)).to.eql([]);
      expect(visibleRows(list).map((row) => row.item)).to.eql(list.items.slice(0, 8));
      list.moveItem(4, 5, {});
      await list.updateComplete;
      expect(summary(list)).to.have.keys('move');
    });
  }

  it('has no later effect if it was refused, or if the list was not animated', async () => {
    const list = await mount({ animated: false });
    list.removeItems(0, 1, { animate: false });
    await list.updateComplete;
    list.animated = true;
    expect(() => list.removeItems(500, 1, { animate: false })).to.throw(RangeError);
    expect(() => list.removeItems(0, 1, false)).to.throw(TypeError, "an edit's options must be an object");
    expect(() => list.removeItems(0, 1, { animate: 'no' })).to.throw(TypeError, 'animate must be true or false');
    list.removeItems(0);
    await list.updateComplete;
    expect(summary(list).remove.ids).to.eql([1]);
  });
});

describe('refresh() in an animated list', () => {
  it('animates the change of the row with the key, and of no row without one', async () => {
    const list = await mount();
    list.refresh();
    await list.updateComplete;
    expect(animationsOf(list)).to.eql([]);
    list.refresh(2);
    list.refresh(4, 'likes');
    await list.updateComplete;
    expect(summary(list)).to.eql({ change: { ids: [2, 4], delay: 0, duration: 250 } });
    await finish(list);
    list.refresh();
    await list.updateComplete;
    expect(animationsOf(list)).to.eql([]);
  });
});

describe('animations-end', () => {
  const animation = { add: 1e6, remove: 1e6, move: 1e6, change: 1e6 };

  it('comes once, when the last of overlapping animations is over and removed rows are gone', async () => {
    const list = await mount({ animation });
    const ends = [];
    list.addEventListener('animations-end', () => ends.push(list.querySelectorAll('[inert]').length));
    list.removeItems(1);
    await list.updateComplete;
    list.moveItem(2, 4);
    await list.updateComplete;
    for (const each of animationsOf(list)) if (each.id === 'move') each.finish();
    await painted();
    expect(ends).to.eql([]);
    await finish(list);
    await painted();
    expect(ends).to.eql([0]);
  });

  for (const [when, interrupt] of Object.entries({
    'the list stops being animated': (list) => (list.animated = false),
    'the list is disconnected': (list) => list.remove(),
    'the animations are cancelled': (list) => animationsOf(list).forEach((each) => each.cancel()),
  })) {
    it(`comes when ${when}`, async () => {
      const list = await mount({ animation });
      const ends = record(list, 'animations-end');
      list.removeItems(1);
      await list.updateComplete;
      interrupt(list);
      await until(() => ends.length);
      await painted();
      expect(ends).to.have.length(1);
    });
  }

  it('does not come when nothing was animated', async () => {
    const list = await mount();
    const ends = record(list, 'animations-end');
    list.removeItems(90);
    await painted();
    list.removeItems(1, 1, { animate: false });
    await painted();
    expect(ends).to.eql([]);
  });
});
