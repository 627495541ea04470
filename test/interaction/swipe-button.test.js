import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { record, until } from '../support/list.js';
import { atRest, element, focusedId, mount, order, selected } from './helpers.js';

const html = `<template><div data-id="{{id}}" style="height: 40px">
  <button data-swipe="start">Delete</button> <button data-swipe="end">Archive</button> <button data-swipe="up">?</button>
</div></template>`;

const mountWith = (options) => mount({ swipe: 'start end', selection: 'multiple', binder: null, html, ...options });
const buttonOf = (list, id, direction) => element(list, id).querySelector(`[data-swipe=${direction}]`);

describe('a swipe button', () => {
  for (const direction of ['start', 'end']) {
    it(`sends item-swipe towards the ${direction}, and nothing else`, async () => {
      const list = await mountWith();
      const [swipes, clicks] = [record(list, 'item-swipe'), record(list, 'item-click')];
      await click(buttonOf(list, 1, direction));
      await until(() => swipes.length);
      await atRest(list);
      expect(swipes.map(({ key, direction, items }) => [key, direction, items.length])).to.eql([[1, direction, 99]]);
      expect([order(list, 3), clicks, selected(list), focusedId(list)]).to.eql([[0, 2, 3], [], [], 2]);
    });
  }

  it('obeys swipe and canSwipe', async () => {
    const list = await mountWith({ swipe: 'end', canSwipe: ({ id }) => id !== 2 });
    const swipes = record(list, 'item-swipe');
    await click(buttonOf(list, 1, 'start'));
    await click(buttonOf(list, 2, 'end'));
    await click(buttonOf(list, 3, 'end'));
    await until(() => swipes.length);
    await atRest(list);
    expect(swipes.map(({ key }) => key)).to.eql([3]);
  });

  it('reports a direction that does not exist', async () => {
    const list = await mountWith();
    const errors = record(list, 'binder-error');
    await click(buttonOf(list, 1, 'up'));
    await until(() => errors.length);
    expect(errors[0].error.message).to.match(/data-swipe.*"start" or "end", not "up"/);
  });
});
