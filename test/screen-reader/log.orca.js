import { expect } from '@open-wc/testing';
import { mouse } from '../support/input.js';
import { prepared, restsAfter } from '../support/list.js';
import { open, overhear, rows, rowsIn } from './reader.js';

const openLog = (options) => open({ anchor: 'end', attributes: { role: 'log' }, ...options });
const append = (list, ...items) => (list.items = [...list.items, ...items]);

describe('in a log, Orca speaks', () => {
  it('each appended item once, in order', async () => {
    const list = await openLog();
    expect(rowsIn(await overhear(() => append(list, ...rows(3, 201)), /Row 203/))).to.eql([201, 202, 203]);
    for (const number of [204, 205, 206]) {
      expect(rowsIn(await overhear(() => append(list, ...rows(1, number)), /Row/))).to.eql([number]);
    }
  });

  it('an item that has the same text as the one before', async () => {
    const list = await openLog();
    for (const id of [201, 202, 203]) await overhear(() => append(list, { id, name: 'Yes' }), /Yes/);
  });

  it('what is appended while it is scrolled back, and no row that scrolling or history brings', async () => {
    const list = await openLog();
    const { left, top } = list.getBoundingClientRect();
    async function use() {
      for (let turn = 0; turn < 3; turn++)
        await restsAfter(list, () => mouse.wheel(left + 50, top + 50, { deltaY: -700 }));
      list.items = [...rows(20, 1000), ...list.items];
      await prepared(list);
      append(list, ...rows(1, 201));
    }
    expect(rowsIn(await overhear(use, /Row 201/))).to.eql([201]);
    expect(list.range.last).to.be.below(200);
  });

  it('a streamed reply when it is complete', async () => {
    const list = await openLog({ row: '<p aria-busy="{{busy}}">{{name}}</p>' });
    const reply = { id: 201, name: 'Half', busy: true };
    expect(await overhear(() => append(list, reply, ...rows(1, 202)), /Row 202/)).not.to.include('Half');
    const finish = () => list.replaceItem(200, { id: 201, name: 'Half and whole', busy: false });
    expect(await overhear(finish, /whole/)).to.equal('Half and whole');
  });
});
