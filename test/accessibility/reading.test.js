// What a screen reader needs in order to read on. It moves the caret, and the page hears none of its keys.
import { expect } from '@open-wc/testing';
import { element, evenItems, mount, span } from '../interaction/helpers.js';
import { click } from '../support/input.js';
import { painted, prepared, renderedRows, rowElements, until } from '../support/list.js';

/** Moves the caret to the row that follows in the document, or precedes, and scrolls to it. Returns its id. */
async function readOn(list, direction) {
  const rows = rowElements(list).filter((row) => !row.hidden);
  const next = rows[rows.findIndex((row) => row.contains(getSelection().anchorNode)) + direction];
  getSelection().collapse(next.firstChild.firstChild, 0);
  next.scrollIntoView({ block: 'nearest' });
  await painted();
  return list.rowOf(next).key;
}

describe('for a screen reader', () => {
  afterEach(() => getSelection().removeAllRanges());

  for (const height of [400, 20]) {
    it(`the next row is always there in a list of ${height} px, with no time to rest`, async () => {
      const list = await mount({ items: evenItems(1000), style: `height: ${height}px` });
      await list.scrollToIndex(500);
      await prepared(list);
      getSelection().collapse(element(list, 500).firstChild.firstChild, 0);
      await painted();
      for (const id of span(380, 499).reverse()) expect(await readOn(list, -1)).to.equal(id);
      for (const id of span(381, 420)) expect(await readOn(list, 1)).to.equal(id);

      await list.scrollToIndex(900);
      await until(() => renderedRows(list).length < 60, 'the rows that were read to be released');
    });
  }

  it('the row after a very tall one is there at rest', async () => {
    const list = await mount({ items: evenItems(10, { size: 5000 }), style: '--binder-list-gap: 20px' });
    await list.scrollToIndex(5, { align: 'center' });
    await prepared(list);
    expect(renderedRows(list).map(({ id }) => id)).to.include.members([4, 5, 6]);
  });

  it('a mouse is not taken for one', async () => {
    const list = await mount({ items: evenItems(1000) });
    for (const id of [1, 2, 3]) await click(element(list, id));
    await prepared(list);
    expect(renderedRows(list).length).to.be.below(40);
  });
});
