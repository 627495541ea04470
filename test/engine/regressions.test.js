// Scripts that once broke the screen, by what must now hold. A failing run of random-use.test.js prints one.
import { can } from '../support/input.js';
import { play } from './random/play.js';

const regressions = {
  'leaves no band in masonry when the items on screen are removed near its start': {
    count: 3000,
    steps: [
      ['arrange', { layout: 'masonry', columns: 2, dir: 'rtl', gap: 6 }],
      ['resize', { width: 360, height: 423 }],
      ['together', ['swap', { firstId: 23809, count: 20000 }], ['insert', { at: 0, firstId: 43809, count: 3 }]],
      ['filter', { divisor: 7 }],
      ['scroll', { by: 271 }],
      ['change', { at: 155, size: 248 }],
      ['scroll', { by: 233 }],
      ['remove', { at: 25, count: 150 }],
    ],
  },
  'closes the holes of masonry as its first items change size': {
    count: 60,
    steps: [
      ['insert', { at: 0, firstId: 40774, count: 3 }],
      ['scroll', { by: 208 }],
      ['arrange', { layout: 'masonry', columns: 4, dir: 'rtl', gap: 6 }],
      ['change', { at: 0, size: 278 }],
      ['scroll', { by: -312 }],
    ],
  },
  'closes the holes of masonry when a filter changes its first items': {
    count: 8,
    steps: [
      ['arrange', { layout: 'masonry', columns: 2 }],
      ['resize', { width: 400, height: 250 }],
      ['scroll', { by: 83 }],
      ['insert', { at: 0, firstId: 11, count: 3 }],
      ['change', { at: 1, size: 115 }],
      ['filter', { divisor: 2 }],
      ['change', { at: 13, size: 399 }],
    ],
  },
  'lets no masonry lane that lost its cells push the first item up': {
    count: 0,
    steps: [
      ['arrange', { layout: 'masonry', columns: 2, dir: 'rtl' }],
      ['insert', { at: 1, firstId: 603, count: 200 }],
      ['scrollTo', { index: 39, align: 'center' }],
      ['swap', { firstId: 21209, count: 3 }],
      ['move', { from: 0, to: 2 }],
      ['remove', { at: 2, count: 150 }],
      ['change', { at: 0, size: 344 }],
      ['scroll', { by: 83 }],
      ['insert', { at: 0, firstId: 21212, count: 3 }],
      ['insert', { at: 4, firstId: 21215, count: 1 }],
      ['remove', { at: 3, count: 4 }],
    ],
  },
  'leaves no band above a wide masonry item after a filter': {
    count: 60,
    steps: [
      ['swap', { firstId: 466, count: 20000 }],
      ['arrange', { layout: 'masonry', columns: 4, dir: 'rtl', gap: 6 }],
      ['scroll', { by: 135 }],
      ['filter', { divisor: 7 }],
    ],
  },
  'leaves no band before the last masonry item when a filter takes its neighbours': {
    count: 3000,
    steps: [
      ['anchor', { anchor: 'end' }],
      ['swap', { firstId: 3204, count: 20000 }],
      ['arrange', { layout: 'masonry', columns: 2, orientation: 'horizontal', dir: 'rtl' }],
      ['remove', { at: 15208, count: 4 }],
      ['remove', { at: 2605, count: 4 }],
      ['remove', { at: 16120, count: 4 }],
      ['insert', { at: 11039, firstId: 23208, count: 3 }],
      ['remove', { at: 19575, count: 1 }],
      ['resize', { width: 610, height: 490 }],
      ['page'],
      ['growUntold', { index: 19976, size: 169 }],
      ['remove', { at: 19988, count: 150 }],
      ['filter', { divisor: 7 }],
    ],
  },
  'keeps no masonry hole above a full-width item': {
    count: 5,
    steps: [
      ['insert', { at: 3, firstId: 5, count: 3 }],
      ['resize', { width: 362, height: 296 }],
      ['together', ['insert', { at: 0, firstId: 8, count: 3 }], ['jump', { percent: 11 }]],
      ['arrange', { layout: 'masonry', columns: 2, orientation: 'horizontal', gap: 6 }],
      ['animate', { animated: true }],
    ],
  },
  'opens no band by levelling the first masonry items': {
    count: 0,
    steps: [
      ['arrange', { layout: 'masonry', columns: 4, dir: 'rtl', gap: 6 }],
      ['insert', { at: 0, firstId: 200001, count: 3 }],
      ['insert', { at: 2, firstId: 200008, count: 1 }],
      ['insert', { at: 1, firstId: 200009, count: 3 }],
      ['scrollTo', { index: 5, align: 'start' }],
      ['growUntold', { index: 1, size: 264 }],
      ['resize', { width: 451, height: 308 }],
    ],
  },
  'counts no masonry hole twice': {
    count: 5,
    steps: [
      ['move', { to: 0, from: 4 }],
      ['change', { at: 0, size: 404 }],
      ['arrange', { layout: 'masonry', columns: 3, orientation: 'horizontal', dir: 'rtl', gap: 0 }],
      ['scrollTo', { index: 1, align: 'nearest' }],
      ['insert', { at: 0, firstId: 5, count: 2 }],
      ['scrollTo', { index: 1, align: 'end' }],
    ],
  },
  'leaves no blank at the end of masonry when its tallest item is removed': {
    count: 20,
    steps: [
      ['move', { to: 0, from: 12 }],
      ['filter', { divisor: 2 }],
      ['scrollTo', { index: 5, align: 'center' }],
      ['scroll', { by: 154 }],
      ['change', { at: 7, size: 417 }],
      ['move', { to: 0, from: 3 }],
      ['arrange', { layout: 'masonry', columns: 3, gap: 6 }],
      ['remove', { at: 5, count: 4 }],
    ],
  },
  'places the rows again when a new length has shifted them in an ancestor': {
    count: 20000,
    steps: [
      ['sticky', { sticky: true }],
      ['resize', { width: 446, height: 437 }],
      ['scrollTo', { index: 15386, align: 'start' }],
      ['scroller', { scroller: 'ancestor' }],
      ['arrange', { layout: 'list', columns: 1, orientation: 'horizontal', dir: 'rtl', gap: 6 }],
      ['remove', { at: 15400, count: 3 }],
      ['remove', { at: 15388, count: 3 }],
      ['insert', { at: 15391, firstId: 30010, count: 200 }],
      ['insert', { at: 15393, firstId: 30210, count: 1 }],
    ],
  },
  'stays in view when too few items are left under a finger': {
    count: 3000,
    steps: [
      ['sticky', { sticky: true }],
      ['anchor', { anchor: 'end' }],
      ['drag', { from: 0, to: -16 }],
      ['swap', { firstId: 3700, count: 3 }],
      ['insert', { at: 0, firstId: 3703, count: 1 }],
      ['filter', { divisor: 7 }],
    ],
  },
  'follows its end into an ancestor that starts to overflow under a finger': {
    count: 5,
    steps: [
      ['anchor', { anchor: 'end' }],
      ['sticky', { sticky: true }],
      ['scroller', { scroller: 'ancestor' }],
      ['arrange', { layout: 'grid', columns: 3, orientation: 'horizontal', dir: 'rtl', gap: 6 }],
      ['drag', { from: 0, to: 79 }],
      ['swap', { firstId: 20524, count: 20000 }],
    ],
  },
  'stays in view when an ancestor’s content shrinks after a wheel': {
    count: 5,
    steps: [
      ['swap', { firstId: 41012, count: 20000 }],
      ['scroller', { scroller: 'ancestor' }],
      ['anchor', { anchor: 'end' }],
      ['wheel', { by: -900 }],
      ['swap', { firstId: 61012, count: 3 }],
      ['page'],
    ],
  },
  'loads what is in view while rows further away are held for a screen reader': {
    count: 3000,
    steps: [['anchor', { anchor: 'end' }], ['page'], ['focus', { index: 2993 }], ['focus', { index: 2995 }]],
  },
};

describe('a list that is used as it was when random use found a fault', () => {
  for (const [title, script] of Object.entries(regressions)) {
    it(title, async function () {
      if (!can.touchScroll && script.steps.some(([name]) => name === 'drag')) this.skip();
      const { error, steps } = await play(script);
      if (!error) return;
      error.message += ` (after step ${steps.length}, ${JSON.stringify(steps.at(-1))})`;
      throw error;
    });
  }
});
