import { expect } from '@open-wc/testing';
import { element, evenItems, focusedId, mount, press } from '../interaction/helpers.js';
import { expectAccessible } from '../support/axe.js';
import { painted, visibleIds } from '../support/list.js';

function mountFeed(body = '<h3>Post {{id}}</h3><a href="#">Link</a> <input aria-label="Reply">', options = {}) {
  const html = `<template><div data-id="{{id}}" style="height: 300px">${body}</div></template>`;
  return mount({ attributes: { role: 'feed' }, binder: null, html, ...options });
}

describe('a feed', () => {
  it('names each article by textOf, by its heading, or by its text', async () => {
    const list = await mountFeed();
    await list.scrollToIndex(50);
    expect(element(list, 50).ariaLabel).to.equal('Post 50');
    await expectAccessible(list);
    expect(element(await mountFeed('Words {{id}}'), 1).ariaLabel).to.equal('Words 1');
    expect(element(await mountFeed(undefined, { textOf: ({ id }) => `No. ${id}` }), 1).ariaLabel).to.equal('No. 1');
  });

  it('moves the focus by an article with Page Down and Page Up, also from a link but not from a field', async () => {
    const list = await mountFeed();
    list.focus();
    await press(...Array(10).fill('PageDown'), 'PageUp');
    expect([focusedId(list), visibleIds(list).includes(9)]).to.eql([9, true]);
    await press('Tab', 'PageDown');
    expect(focusedId(list)).to.equal(10);
    await press('Tab', 'Tab', 'PageDown');
    expect([focusedId(list), document.activeElement.localName]).to.eql([10, 'input']);
  });

  it('is left by Ctrl+End and Ctrl+Home', async () => {
    const list = await mountFeed();
    for (const [chord, id] of [
      ['Control+End', 'after'],
      ['Control+Home', 'before'],
    ]) {
      element(list, 1).focus();
      await press(chord);
      expect(document.activeElement.id).to.equal(id);
    }
  });

  it('hands the focus on when the focused article is removed', async () => {
    const list = await mountFeed();
    list.focus();
    list.items = evenItems(99, { firstId: 1 });
    await list.updateComplete;
    expect(focusedId(list)).to.equal(1);
  });

  it('leaves nothing on the rows when the role goes', async () => {
    const list = await mountFeed();
    list.removeAttribute('role');
    await painted();
    expect(element(list, 0).matches('[tabindex], [aria-label]')).to.equal(false);
  });
});
