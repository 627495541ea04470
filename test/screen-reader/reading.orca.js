import { expect } from '@open-wc/testing';
import { count, expectToRead, open, press, rows, rowsIn } from './reader.js';

const { FULL } = globalThis.testOptions;
const LENGTH = FULL ? 300 : 60;

describe('Orca reads', () => {
  for (const height of [320, 20]) {
    it(`through ${LENGTH} rows and back, in a list of ${height} px`, async () => {
      await open({ items: rows(LENGTH), style: `height: ${height}px` });
      await expectToRead('Down', count(1, LENGTH));
      await press('Down', /After/);
      await expectToRead('Up', count(LENGTH, 1));
      await press('Up', /Before/);
    });
  }

  const kinds = {
    'rows that are taller than the list': {
      row: '<p style="height: 900px">{{name}}</p>',
      style: '--binder-list-gap: 20px',
    },
    'rows that are links': { row: '<p><a href="#">{{name}}</a></p>', style: 'height: 100px' },
    'a feed': { attributes: { role: 'feed' }, style: 'height: 100px' },
    'a list that scrolls with the page': {
      scroller: 'ancestor',
      row: '<p style="height: 99px">{{name}}</p>',
      style: 'height: auto',
    },
  };
  for (const [name, options] of Object.entries(kinds)) {
    it(name, async () => {
      await open(options);
      await expectToRead('Down', count(1, 50));
      await expectToRead('Up', count(49, 20));
    });
  }

  for (const role of ['list', 'log']) {
    it(`back through a chat that is a ${role}`, async () => {
      await open({ anchor: 'end', attributes: { role }, from: 'after' });
      await expectToRead('Up', count(200, FULL ? 130 : 160));
    });
  }

  it("the list's size, and rows of inline text", async () => {
    await open({ row: '<span>{{name}}</span>' });
    await press('Down', /List with 200 items.*Row 1\b.*1 of 200/);
    await press('Down', /Row 2\b.*2 of 200/);
  });

  it('the size of a list with a header', async () => {
    await open({ html: '<h2 slot="header">Title</h2>' });
    await press('Down', /List with 200 items.*Title/);
  });
});

describe('in a feed, Orca', () => {
  const feed = { attributes: { role: 'feed' }, row: '<h3>{{name}}</h3><p>Some words</p>' };

  it('names each article, and pages through them', async () => {
    await open(feed);
    // Firefox makes every scroller a tab stop.
    if (!rowsIn(await press('Tab', /Things/)).length) await press('Tab', /Row 1\b/);
    for (const number of count(2, 20)) await press('Next', new RegExp(`Row ${number}\\b.*${number} of 200`));
    expect(rowsIn(await press('Prior', /Row/))[0]).to.equal(19);
  });
});
