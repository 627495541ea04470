import { expect } from '@open-wc/testing';
import { onPage, rowAt } from './open-page.js';
import { click, mouse } from '../support/input.js';
import { until } from '../support/list.js';
import { atRest, dragBy, order, press } from '../interaction/helpers.js';

describe('demo/inbox.html', () => {
  it(
    'undoes a swipe, and the archiving of a selection',
    onPage('inbox', async ({ list, find }) => {
      await dragBy(rowAt(list, 1).querySelector('b'), 0.55 * list.clientWidth, 0);
      await mouse.up();
      await atRest(list);
      expect(order(list, 3)).to.eql([0, 2, 3]);
      await click(find('#undo'));
      expect(order(list, 3)).to.eql([0, 1, 2]);

      await press('Home', 'Shift+ArrowDown');
      await click(find('#archive'));
      expect([order(list, 2), find('#count').value]).to.eql([[2, 3], '9,998 in all']);
      await press('Control+z');
      await until(() => list.items.length === 10_000);
      expect(order(list, 3)).to.eql([0, 1, 2]);
    }),
  );

  it(
    'undoes all that one press of Delete has removed',
    onPage('inbox', async ({ list, find }) => {
      list.focus();
      await press('Shift+ArrowDown', 'Delete');
      expect([order(list, 2), find('#outcome').textContent]).to.eql([[2, 3], 'Archived 2']);
      await press('Control+z');
      expect(order(list, 3)).to.eql([0, 1, 2]);
    }),
  );

  it(
    'archives by a button, as by a swipe',
    onPage('inbox', async ({ list, find }) => {
      await click(rowAt(list, 1).querySelector('[aria-label=Archive]'));
      await until(() => list.items.length === 9999);
      expect([order(list, 3), find('#outcome').textContent.split(' ')[0]]).to.eql([[0, 2, 3], 'Archived']);
    }),
  );
});
