import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { litBinder } from '../../src/index.ts';
import { centerOf, click, mouse } from '../support/input.js';
import { record, renderedRows } from '../support/list.js';
import { element, evenItems, mount, press, selected } from './helpers.js';

const find = (list, index, selector) => renderedRows(list)[index].element.querySelector(selector);
const keysOf = (details) => details.map(({ key }) => key);

async function mountTemplate(markup) {
  const list = await mount({ binder: null, html: `<template>${markup}</template>` });
  return { list, clicks: record(list, 'item-click'), actions: record(list, 'item-action') };
}

describe('a click whose own listener changes the items', () => {
  async function mountWith(change, action) {
    const binder = litBinder(
      (item) =>
        html`<p style="height: 40px; margin: 0" data-id=${item.id}>
          <button @click=${() => change(list, item)}>Go</button>
        </p>`,
    );
    const list = await mount({ binder, selection: 'single' });
    if (action) find(list, 2, 'button').dataset.action = action;
    const events = record(list, action ? 'item-action' : 'item-click');
    await click(find(list, 2, 'button'));
    return { list, events };
  }

  it('is no click on the item that takes over its view', async () => {
    const { list, events } = await mountWith((list) => (list.items = evenItems(50, { firstId: 500 })));
    expect([keysOf(events), selected(list)]).to.eql([[], []]);
  });

  it('is no action for the item that takes over its view', async () => {
    const { events } = await mountWith((list) => list.removeItems(2), 'remove');
    expect(keysOf(events)).to.eql([]);
  });

  it('still counts when its item stays', async () => {
    const { events } = await mountWith((list, item) => list.replaceItem(2, { ...item }));
    expect(keysOf(events)).to.eql([2]);
  });
});

describe('a click', () => {
  it('on a label beside its field sends the label’s action, once', async () => {
    const { list, clicks, actions } = await mountTemplate(
      '<input type="checkbox" id="done-{{id}}"><label for="done-{{id}}" data-action="toggle">Done</label>',
    );
    await click(find(list, 2, 'label'));
    expect([keysOf(actions), clicks, find(list, 2, 'input').checked]).to.eql([[2], [], true]);
  });
});

describe('a press', () => {
  it('does not become long once the list is hidden', async () => {
    const list = await mount();
    const presses = record(list, 'item-long-press');
    const outlasted = new Promise((resolve) => {
      list.addEventListener('pointerdown', () => {
        list.style.display = 'none';
        // A press becomes long after 400 ms, so here the time itself is the condition.
        setTimeout(resolve, 450);
      });
    });
    const { x, y } = centerOf(element(list, 1));
    await mouse.move(x, y);
    await mouse.down();
    await outlasted;
    expect(keysOf(presses)).to.eql([]);
  });
});

describe('the source of an action', () => {
  it('is the element with data-action, and absent for dispatch()', async () => {
    const binder = litBinder(
      (_item, row) =>
        html`<button data-action="like"><b>Like</b></button><i @click=${() => row.dispatch('share')}>Share</i>`,
    );
    const list = await mount({ binder });
    const actions = record(list, 'item-action');
    await click(find(list, 2, 'b'));
    await click(find(list, 2, 'i'));
    expect(actions.map(({ action }) => action)).to.eql(['like', 'share']);
    expect(actions[0].source).to.equal(find(list, 2, 'button'));
    expect(actions[1]).not.to.have.property('source');
  });
});

describe('clickAction', () => {
  async function mountOpening(name) {
    const environment = {
      calls: [],
      open(...parameters) {
        this.calls.push(parameters);
      },
    };
    const list = await mount({ environment, selection: 'single', attributes: { 'click-action': name } });
    return { list, calls: environment.calls };
  }

  it('calls the environment with the item for a click and for Enter, besides selecting it', async () => {
    const { list, calls } = await mountOpening('open');
    await click(element(list, 2));
    await press('ArrowDown', 'Enter');
    expect([calls, selected(list)]).to.eql([[[list.items[2]], [list.items[3]]], [3]]);
  });

  it('is not called for a click that is prevented, or that is an action', async () => {
    const { list, calls } = await mountOpening('open');
    find(list, 1, '.row').dataset.action = 'like';
    await click(element(list, 1));
    list.addEventListener('item-click', (event) => event.preventDefault());
    await click(element(list, 2));
    expect(calls).to.eql([]);
  });

  for (const name of ['opne', 'toString']) {
    it(`reports that the environment has no ${name}`, async () => {
      const { list } = await mountOpening(name);
      const errors = record(list, 'binder-error');
      await click(element(list, 2));
      expect(errors.map(({ error }) => error.message)).to.eql([
        `binder-list: clickAction failed: the environment has no method "${name}".`,
      ]);
    });
  }
});
