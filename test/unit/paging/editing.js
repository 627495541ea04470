import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, Pager } from '../../../src/paging/index.ts';
import { modelServer, SOURCE_KINDS } from '../model-server.js';
import {
  ids,
  nextTask,
  range,
  readThrough,
  records,
  settled,
  spy,
  started,
  statuses,
  visit,
} from '../paging-helpers.js';

const like = (item) => ({ ...item, likes: (item.likes ?? 0) + 1 });

async function feed(count = 6, options) {
  const source = spy(arraySource(records(0, count - 1)));
  const pager = await started({ pageSize: 10, source, ...options });
  source.calls.length = 0;
  return Object.assign(pager, { source });
}

describe('an edit of a pager', () => {
  const edits = {
    update: [(pager) => pager.update(1, { id: 1, likes: 5 }), [0, { id: 1, likes: 5 }, 2, 3]],
    'update by a function': [(pager) => pager.update(1, like), [0, { id: 1, likes: 1 }, 2, 3]],
    'update to another key': [(pager) => pager.update(1, { id: 9 }), [0, 9, 2, 3]],
    'update to the key of a loaded item': [(pager) => pager.update(0, { id: 2 }), [2, 1, 3]],
    remove: [(pager) => pager.remove(1), [0, 2, 3]],
    'insert at the start': [(pager) => pager.insert(0, { id: 9 }), [9, 0, 1, 2, 3]],
    'insert at the end': [(pager) => pager.insert(4, { id: 9 }), [0, 1, 2, 3, 9]],
    'move down': [(pager) => pager.move(0, 2), [1, 2, 0, 3]],
    'move up': [(pager) => pager.move(3, 0), [3, 0, 1, 2]],
  };
  for (const [name, [edit, result]] of Object.entries(edits)) {
    it(`shows at once in every derived pager, makes no request, and can be undone: ${name}`, async () => {
      const pager = await feed(4);
      const boxed = pager.map((item) => ({ item }));
      let notices = 0;
      boxed.subscribe(() => notices++);
      const expected = result.map((entry) => (entry.id ? entry : { id: entry }));
      const undo = edit(pager);
      expect([pager.snapshot(), boxed.snapshot(), pager.length]).to.eql([
        expected,
        expected.map((item) => ({ item })),
        expected.length,
      ]);
      await nextTask();
      undo();
      undo();
      expect([pager.snapshot(), boxed.length]).to.eql([records(0, 3), 4]);
      await nextTask();
      expect([notices, pager.source.calls]).to.eql([2, []]);
    });
  }

  for (const [name, edit, expected] of [
    [
      'a new key',
      (pager) => pager.update(1, { id: 77 }),
      [
        { from: 1, to: 77 },
        { from: 77, to: 1 },
      ],
    ],
    ['the key of a loaded item', (pager) => pager.update(1, { id: 2 }), [{ from: 1, to: 2 }, undefined]],
    ['a removal', (pager) => pager.remove(1), [{ from: 1 }, undefined]],
    ['a removal of an item that is not loaded', (pager) => pager.remove(80), [{ from: 80 }, undefined]],
    ['an insertion', (pager) => pager.insert(0, { id: 'draft' }), [undefined, { from: 'draft' }]],
    ['an update that a filter hides', (pager) => pager.update(1, like), [undefined, undefined]],
    ['a move', (pager) => pager.move(1, 3), [undefined, undefined]],
  ]) {
    it(`tells a list what became of a key, once for the edit and once for its undoing: ${name}`, async () => {
      const pager = await feed(100);
      const changes = [];
      pager.filter(({ likes }) => !likes).subscribe(() => {}, { onEdit: (change) => changes.push(change) });
      const undo = edit(pager);
      undo();
      undo();
      expect(changes).to.eql(expected);
    });
  }

  it("lets a list find the row of a source item's key, after transforms", async () => {
    const rows = (await feed()).map(({ id }) => ({ id: `row ${id}` })).withHeader({ id: 'header' });
    const before = rows.linkToList();
    rows.update(1, { id: 77 });
    const found = [before, rows.linkToList()].flatMap((link) => [1, 77].map(link.indexOfSourceKey));
    expect(found).to.eql([2, undefined, undefined, 2]);
  });

  it('is undone without undoing later ones', async () => {
    const pager = await feed();
    const undos = [pager.update(1, like), pager.remove(2), pager.move(0, 3)];
    pager.update(1, (item) => ({ ...like(item), seen: true }));
    pager.insert(0, { id: 9 });
    pager.remove(3);
    for (const undo of undos) undo();
    expect(ids(pager).filter((id) => id !== 9)).to.eql([0, 1, 2, 4, 5]);
    expect(pager.snapshot()).to.deep.include.members([{ id: 9 }, { id: 1, likes: 1, seen: true }]);
  });

  it('takes the edits of an inserted item with it when the insertion is undone', async () => {
    const pager = await feed(3);
    const undo = pager.insert(0, { id: 9 });
    pager.move(9, 2);
    undo();
    expect(ids(pager)).to.eql([0, 1, 2]);
  });

  it('goes through filters and separators, and transforms only what has changed', async () => {
    const pager = await feed();
    const mapped = [];
    const rows = pager
      .filter(({ likes }) => !likes)
      .map(({ id }) => (mapped.push(id), id))
      .withSeparators((before, after) => (before !== null && after > before + 1 ? 'gap' : null));
    rows.snapshot();
    mapped.length = 0;
    rows.update(2, like);
    rows.insert(6, { id: 6 });
    expect([rows.snapshot(), mapped]).to.eql([[0, 1, 'gap', 3, 4, 5, 6], [6]]);
  });

  it('fills an empty pager, and an emptied pager loads on', async () => {
    const empty = await feed(0);
    empty.insert(0, { id: 'first' });
    empty.insert(1, { id: 'second' });
    expect(ids(empty)).to.eql(['first', 'second']);

    const pager = await feed(35);
    for (const id of range(0, 29)) pager.remove(id);
    await settled(pager);
    expect(ids(pager)).to.eql(range(30, 34));
  });

  it('outlasts its page, and keeps the length steady meanwhile', async () => {
    const pager = await feed(300, { maxSize: 40 });
    pager.update(1, like);
    pager.remove(2);
    pager.remove(3);
    pager.insert(0, { id: 'new' });
    pager.move(5, 1);
    const top = pager.snapshot().slice(0, 8);
    const lengths = new Set();
    pager.subscribe(() => lengths.add(pager.length));
    await visit(pager, 40);
    await visit(pager, 200);
    expect(pager.peek(0)).to.equal(undefined);
    await visit(pager, 0);
    expect([pager.snapshot().slice(0, 8), [...lengths]]).to.eql([top, [299]]);
  });

  it('keeps an inserted item when all the items around it are removed and its page is dropped', async () => {
    const server = modelServer(records(0, 199));
    const pager = await started({ pageSize: 4, maxSize: 12, source: server.sources.pageNumber() });
    pager.insert(2, { id: 'new' });
    for (const id of range(0, 3)) pager.remove(id);
    server.data = server.data.slice(4);
    await visit(pager, 150);
    expect((await readThrough(pager, 'prepend')).slice(0, 4)).to.include('new');
  });

  it('gives a draft its real key while its page is dropped', async () => {
    const pager = await feed(300, { maxSize: 40 });
    pager.insert(1, { id: 'draft' });
    await visit(pager, 200);
    pager.update('draft', { id: 777 });
    await visit(pager, 0);
    expect([ids(pager).slice(0, 3), pager.length]).to.eql([[0, 777, 1], 301]);
  });

  it('waits for an item that is not loaded', async () => {
    const pager = await feed(100);
    pager.update(80, like);
    pager.remove(81);
    await visit(pager, 80);
    expect([pager.peek(80), pager.peek(81)]).to.eql([{ id: 80, likes: 1 }, { id: 82 }]);
  });

  for (const method of ['refresh', 'invalidate']) {
    it(`gives way to the first ${method}() that starts after it, once that has arrived`, async () => {
      const pager = await feed(4);
      const undo = pager.remove(0);
      pager.source.manual = true;
      pager[method]();
      await nextTask();
      pager.remove(1);
      await pager.source.pending[0].fail();
      expect(ids(pager)).to.eql([2, 3]);
      pager.source.manual = false;
      pager.retry();
      await settled(pager);
      undo();
      expect(ids(pager)).to.eql([0, 2, 3]);
      pager[method]();
      await settled(pager);
      expect(ids(pager)).to.eql([0, 1, 2, 3]);
    });
  }

  it("outlasts a mediator's pages, and gives way to its refresh", async () => {
    let stored = records(0, 2);
    const mediator = {
      initialize: () => 'skip',
      load({ type }) {
        if (type !== 'prepend') stored = records(0, 5);
        return { done: true };
      },
    };
    const pager = new Pager({ pageSize: 10, source: arraySource(() => stored), mediator });
    pager.remove(1);
    await started(pager);
    expect(ids(pager)).to.eql([0, 2, 3, 4, 5]);
    await pager.refresh();
    expect(ids(pager)).to.eql(range(0, 5));
  });

  for (const kind of SOURCE_KINDS) {
    for (const isApplied of [true, false]) {
      it(`leaves no gap or repeat in ${kind} pages, if the server has ${isApplied ? '' : 'not '}applied it`, async () => {
        const server = modelServer(records(0, 59));
        const pager = await started({ pageSize: 10, initialLoadSize: 10, source: server.sources[kind]() });
        for (const id of [2, 3, 9]) pager.remove(id);
        pager.insert(0, { id: 60 });
        pager.move(8, 1);
        const expected = [60, 8, 0, 1, 4, 5, 6, 7, ...range(10, 59)];
        if (isApplied) server.data = expected.map((id) => ({ id }));
        expect([await readThrough(pager), statuses(pager)[2]]).to.eql([expected, 'done']);
      });
    }
  }

  it("takes a draft's key of another type than the server's, but not a number as text", async () => {
    const pager = await feed(3);
    pager.insert(0, { id: 'draft' });
    expect(() => pager.remove('80')).to.throw(TypeError, 'must be a number');
    await pager.refresh();
    pager.remove('draft');
    const named = await started({ pageSize: 10, source: arraySource([{ id: '1' }, { id: 'a' }]) });
    for (const key of [1, 80]) expect(() => named.remove(key)).to.throw(TypeError, 'must be a string');
  });

  it('reports a key of the wrong type that was given before the first load, once', async () => {
    const pager = new Pager({ pageSize: 10, source: arraySource(records(0, 99)) });
    const problems = [];
    pager.remove('3');
    pager.subscribe(() => {}, { onProblem: (message) => problems.push(message) });
    await readThrough(pager);
    expect(problems).to.eql([`remove() was given the key "3", and did nothing. The item's key is 3.`]);
  });

  it('names what is wrong with its arguments, and changes nothing', async () => {
    const pager = await feed(3);
    for (const [edit, message] of [
      [() => pager.remove(undefined), 'key'],
      [() => pager.remove({ id: 1 }), 'not the item'],
      [() => pager.remove('1'), 'key must be a number, like 1, but is "1"'],
      [() => pager.update('80', like), 'must be a number'],
      [() => pager.move('1', 0), 'must be a number'],
      [() => pager.remove(1n), 'must be a number'],
      [() => pager.remove(NaN), 'key'],
      [() => pager.remove(1, Promise.resolve()), '{ until: promise }'],
      [() => pager.remove(1, { until: () => {} }), 'until must be a promise'],
      [() => pager.update(1, () => undefined), 'with a key'],
      [() => pager.insert(4, { id: 9 }), 'index'],
      [() => pager.insert(0, { id: 1 }), 'there already'],
      [() => pager.insert(0, { name: 'no id' }), 'with a key'],
      [() => pager.move(9, 0), 'no loaded item has the key 9'],
      [() => pager.move(0, 3), 'to'],
    ]) {
      expect(edit, String(edit)).to.throw(message);
    }
    expect(pager.snapshot()).to.eql(records(0, 2));
  });
});
