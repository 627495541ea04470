import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { can, centerOf, click, emulateMedia, keyboard, mouse } from '../support/input.js';
import { frames, until } from '../support/list.js';
import { firstVisibleItem, onPage, rowAt } from './open-page.js';

it(
  'the table page sorts all the places by a click on a column',
  onPage('table', async ({ find, list }) => {
    expect([list.ariaRowCount, list.ariaColCount, firstVisibleItem(list).name]).to.eql(['135234', '5', 'Shanghai']);
    await click(find('[value=country]'));
    await until(() => firstVisibleItem(list)?.name === 'Kabul');
    await click(find('[value=country]'));
    await until(() => firstVisibleItem(list)?.name === 'Harare');
    expect(find('[aria-sort=descending]').role).to.equal('columnheader');
  }),
);

it(
  'the tree page opens a country, and finds a place under its country',
  onPage('tree', async ({ find, list }) => {
    const nameAt = (index) => list.rowOf(rowAt(list, index))?.item.name;
    await click(rowAt(list, 0));
    await until(() => nameAt(1) === 'Kabul');
    await click(find('#search'));
    await keyboard.type('reykjavik');
    await until(() => nameAt(0) === 'Iceland' && nameAt(1) === 'Reykjavík');
  }),
);

it(
  'the tree page offers a legible Retry button after a failed load, in dark mode too',
  onPage('tree', async ({ view, document, find, list }) => {
    if (can.emulateMedia) await emulateMedia({ colorScheme: 'dark' });
    view.Math.random = () => 0;
    await click(find('#flaky'));
    await click(rowAt(list, 0));
    await until(() => find('[data-load-state] button'));
    await expectAccessible(document, { runOnly: ['color-contrast'] });
  }),
);

it(
  'the board page takes cities into a column until that is full',
  onPage('board', async ({ document, list }) => {
    const booked = document.querySelectorAll('binder-list')[2];
    const count = list.items.length;
    for (let drags = 0; drags < 2; drags++) {
      await until(() => !document.getAnimations().length);
      const [from, to] = [rowAt(list, 0).querySelector('button'), booked].map(centerOf);
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 5 });
      await frames(2);
      await mouse.up();
    }
    expect([list.items.length, booked.items.length]).to.eql([count - 1, 3]);
  }),
);

it(
  'the picker page chooses from an array and from the server',
  onPage('picker', async ({ find }) => {
    await click(find('#from'));
    await keyboard.type('sao paulo');
    for (const key of ['ArrowDown', 'Enter']) await keyboard.press(key);
    await until(() => find('#from').value === 'São Paulo');
    await click(find('#to'));
    await keyboard.type('reykjav');
    await until(() => firstVisibleItem(find('#to-options'))?.name === 'Reykjavík');
    for (const key of ['ArrowDown', 'Enter']) await keyboard.press(key);
    expect(find('#route').value).to.equal('From São Paulo, Brazil to Reykjavík, Iceland');
  }),
);
