import { expect } from '@open-wc/testing';
import { clickRow, element, evenItems, focusedId, mount, press, selected } from '../interaction/helpers.js';
import { expectAccessible } from '../support/axe.js';
import { record, sizedBinder, until } from '../support/list.js';

/** Every fifth item is a header. */
async function mountGroups({ count = 100, ...options } = {}) {
  const items = evenItems(count).map((item) =>
    item.id % 5 ? item : { ...item, type: 'header', text: `Group ${item.id}` },
  );
  const list = await mount({ selection: 'multiple', items: [], ...options });
  list.binders.register('header', sizedBinder({ sticky: true }));
  list.items = items;
  await list.updateComplete;
  return list;
}

const placeOf = ({ ariaPosInSet, ariaSetSize }) => `${ariaPosInSet} of ${ariaSetSize}`;

/** The headers are counted in slices of time, so a busy machine may need more than one. */
const counted = (list) => until(() => element(list, 1).ariaSetSize !== '100', 'the headers to be counted');

describe('the sticky headers of a listbox', () => {
  it('are no options, and are not counted', async () => {
    const list = await mountGroups();
    const header = element(list, 5);
    expect([header.role, header.ariaSelected, header.hasAttribute('tabindex')]).to.eql([null, null, false]);
    await counted(list);
    expect([1, 6].map((id) => placeOf(element(list, id)))).to.eql(['1 of 80', '5 of 80']);
    await expectAccessible(list);
  });

  it('are left out of the count of a very long list too', async () => {
    const list = await mountGroups({ count: 500_000 });
    await until(() => placeOf(element(list, 6)) === '5 of 400000');
  });

  it('send item-click, and are selected by nothing', async () => {
    const list = await mountGroups();
    const clicks = record(list, 'item-click');
    await clickRow(list, 5);
    expect([clicks.length, selected(list)]).to.eql([1, []]);
    await clickRow(list, 4);
    await clickRow(list, 6, 'Shift');
    expect(selected(list)).to.eql([4, 6]);
    await press('Control+a');
    expect(list.selectedKeys.size).to.equal(80);
  });

  it('are skipped by the keys, and describe the option that enters their group', async () => {
    const list = await mountGroups();
    const focus = () => [focusedId(list), document.activeElement.getAttribute('aria-description')];
    await counted(list);
    list.focus();
    expect(focus()).to.eql([1, 'Group 0']);
    await press('ArrowDown', 'ArrowDown', 'ArrowDown');
    expect(focus()).to.eql([4, null]);
    await press('Shift+ArrowDown');
    expect([focus(), selected(list)]).to.eql([
      [6, 'Group 5'],
      [4, 6],
    ]);
    await press('Home');
    expect(focusedId(list)).to.equal(1);
  });

  it('are options where canSelect allows them, and rows once nothing can be selected', async () => {
    const list = await mountGroups({ canSelect: () => true });
    expect([element(list, 5).role, placeOf(element(list, 6))]).to.eql(['option', '7 of 100']);
    list.canSelect = undefined;
    await until(() => element(list, 5).role === null && placeOf(element(list, 6)) === '5 of 80');
    list.selection = 'none';
    await until(() => element(list, 5).role === 'listitem' && !element(list, 5).ariaHidden);
  });
});
