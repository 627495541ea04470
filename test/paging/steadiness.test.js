import { expect } from '@open-wc/testing';
import { listSettled } from '../../src/testing/index.ts';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { frames, mountList, painted, rowWithId, until, visibleIds, visibleRows } from '../support/list.js';
import { scrollPosition, setScrollPosition } from '../support/screen.js';
import {
  expectFull,
  expectStill,
  mountSettled,
  noticeOf,
  pagerOf,
  placeholdersOf,
  release,
  requestOf,
  sizedSource,
} from './list-helpers.js';

const cases = {
  ...arrangements,
  'anchored to the end': { attributes: { anchor: 'end' } },
  animated: { animated: true },
};
const scrolling = [
  'list',
  'grid',
  'horizontal, right to left',
  'in a scrolling ancestor',
  'anchored to the end',
  'animated',
];

async function mountPaged(arrangement, pager) {
  const list = await mountArranged(arrangement, { pager });
  await listSettled(list);
  return list;
}

describe('placeholders', () => {
  for (const [name, arrangement] of Object.entries(cases)) {
    it(`have the size of the rows, and become them in place: ${name}`, async () => {
      const source = sizedSource(3000, { size: 70 });
      const list = await mountPaged(arrangement, pagerOf(source));
      source.manual = true;
      await list.scrollToIndex(1500);
      await requestOf(source);
      const box = (element) =>
        ['x', 'y', 'width', 'height'].map((side) => Math.round(element.getBoundingClientRect()[side]));
      const before = new Map(placeholdersOf(list).map((element) => [element.ariaPosInSet - 1, box(element)]));
      expect([...before.keys()]).to.include(1500);
      await release(source);
      await listSettled(list);
      expectFull(list);
      for (const [id, old] of before) expect(box(rowWithId(list, id).element), `item ${id}`).to.eql(old);
    });
  }

  it('take a size from CSS, and lose their marks with their place', async () => {
    const source = sizedSource(3000);
    const list = await mountSettled({ pager: pagerOf(source), style: '--binder-list-placeholder-size: 100px' });
    source.manual = true;
    await list.scrollToIndex(1500);
    expect(placeholdersOf(list).map(({ offsetHeight }) => offsetHeight)).to.eql([100, 100, 100, 100]);
    await release(source);
    await listSettled(list);
    expect(list.querySelector('binder-item:is([skeleton], [aria-busy])')).to.equal(null);
  });

  it('are replaced by a "placeholder" template', async () => {
    const source = sizedSource(3000);
    const html = '<template data-type="placeholder"><div style="height: 200px">Wait</div></template>';
    const list = await mountSettled({ pager: pagerOf(source), html });
    source.manual = true;
    await list.scrollToIndex(1500);
    expect(placeholdersOf(list).map(({ textContent }) => textContent)).to.eql(['Wait', 'Wait']);
  });

  it('at the very end give way to the last rows', async () => {
    const list = await mountSettled({ pager: pagerOf(sizedSource(3000, { size: (id) => (id < 100 ? 30 : 80) })) });
    list.scrollTop = list.scrollHeight;
    await listSettled(list);
    expect(visibleRows(list).at(-1)).to.include({ id: 2999, end: 400 });
  });
});

describe('nothing jumps', () => {
  for (const name of scrolling) {
    for (const placeholders of [true, false]) {
      it(`as pages come, fail and go, ${placeholders ? 'with' : 'without'} placeholders: ${name}`, async function () {
        this.timeout(60_000);
        const source = sizedSource(3000);
        const pager = pagerOf(source, {
          pageSize: 12,
          prefetchDistance: 6,
          maxSize: 60,
          initialKey: 1200,
          placeholders,
        });
        const list = await mountPaged(cases[name], pager);
        source.manual = true;
        for (const step of [-150, 150]) {
          for (let loads = 0; loads < 4; loads++) {
            while (!source.pending.length) {
              setScrollPosition(list, scrollPosition(list) + step);
              await painted();
            }
            if (loads === 1) {
              await expectStill(
                list,
                () => source.pending[0].fail(),
                () => frames(2),
              );
              await expectStill(
                list,
                () => pager.retry(),
                () => frames(2),
              );
            }
            await expectStill(
              list,
              () => source.pending[0].reply(),
              () => frames(2),
            );
          }
        }
        await release(source);
        await listSettled(list);
        expectFull(list);
        expect(pager.snapshot().length).to.be.at.most(72);
      });
    }
  }

  it('when a page with separators arrives above the rows that are being read', async () => {
    const source = sizedSource(3000);
    const pager = pagerOf(source, { initialKey: 1000 }).withSeparators((before, after) =>
      before && after?.id % 3 === 0 ? { id: -after.id, size: 15 } : null,
    );
    const list = await mountSettled({ pager });
    source.manual = true;
    await list.scrollToIndex(pager.loadedRange.start);
    list.scrollTop -= 150;
    await until(() => placeholdersOf(list).length);
    await expectStill(list, () => release(source));
    expect(placeholdersOf(list)).to.have.length(0);
  });

  it('when the row at the top gives way to the first page', async () => {
    const source = sizedSource(3000, { manual: true });
    const list = await mountList({ pager: pagerOf(source, { initialKey: 20, placeholders: false }) });
    await (await requestOf(source)).reply();
    await requestOf(source);
    await until(() => list.scrollTop);
    list.scrollTop = 0;
    await until(() => noticeOf(list) === 'Loading…');
    await expectStill(list, () => release(source));
    expect(visibleIds(list)).to.include(19);
  });

  it('when the row at the end gives way to the last page', async () => {
    const source = sizedSource(70, { counted: false });
    const list = await mountSettled({ pager: pagerOf(source) });
    source.manual = true;
    await list.scrollToIndex(59);
    await until(() => noticeOf(list) === 'Loading…');
    await expectStill(list, () => release(source));
    expect(visibleIds(list)).to.include(60);
  });

  it('when anchor="end" reaches an end that is not the last', async () => {
    const source = sizedSource(100_000, { counted: false });
    const list = await mountSettled({ pager: pagerOf(source), anchor: 'end' });
    expect(visibleIds(list)).to.include(59);
    expect(source.calls.length).to.be.within(2, 3);
  });
});
