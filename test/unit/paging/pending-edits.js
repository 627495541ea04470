import { afterEach, describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { httpStatusOf } from '../../../src/paging/http-status.ts';
import { arraySource } from '../../../src/paging/index.ts';
import { offlineCache } from '../../../src/paging/indexeddb/index.ts';
import { assertProperty } from '../../support/property.js';
import { collectGarbage } from '../collect-garbage.js';
import { ids, nextTask, range, readThrough, records, settled, spy, started } from '../paging-helpers.js';

const like = (item) => ({ ...item, likes: (item.likes ?? 0) + 1 });
const summary = (pager) => pager.pendingEdits.map(({ type, key }) => `${type} ${key}`);

/** Reads the steps of a property test, as in `move 4 10, refresh`. */
const parse = (text) => text.split(', ').map((step) => step.split(' ').map((part, at) => (at ? +part : part)));

function request() {
  const parts = {};
  return Object.assign(parts, { until: new Promise((resolve, reject) => Object.assign(parts, { resolve, reject })) });
}

function setOnline(onLine) {
  Object.defineProperty(globalThis, 'navigator', { value: { onLine }, configurable: true });
}

function offline(edit) {
  setOnline(false);
  const result = edit();
  setOnline(true);
  return result;
}

/** A pager whose server's items are `pager.server.data`. Node has no IndexedDB, so a cache works in memory. */
async function feed(count = 4, { isCached, ...options } = {}) {
  const server = { data: records(0, count - 1) };
  const source = spy(arraySource(() => server.data));
  const cache = isCached && offlineCache({ name: 'feed', source, onStorageError() {} });
  return Object.assign(await started({ pageSize: 10, source, ...cache, ...options }), { server, source });
}

const asItems = (list) => list.map((entry) => (typeof entry === 'object' ? entry : { id: entry }));

const EDITS = {
  'update 1': [(pager, options) => pager.update(1, like, options), [0, { id: 1, likes: 1 }, 2, 3]],
  'update 2': [(pager, options) => pager.update(2, { id: 77 }, options), [0, 1, 77, 3]],
  'remove 1': [(pager, options) => pager.remove(1, options), [0, 2, 3]],
  'insert 9': [(pager, options) => pager.insert(1, { id: 9 }, options), [0, 9, 1, 2, 3]],
  'move 0': [(pager, options) => pager.move(0, 2, options), [1, 2, 0, 3]],
};

afterEach(() => setOnline(true));

for (const isCached of [false, true]) {
  describe(`a pending edit ${isCached ? 'with' : 'without'} a cache`, () => {
    for (const [name, [edit, result]] of Object.entries(EDITS)) {
      const edited = asItems(result);

      it(`outlasts every refresh that starts before its promise resolves, and no other: ${name}`, async () => {
        const pager = await feed(4, { isCached });
        const { until, resolve } = request();
        edit(pager, { until });
        await pager.refresh();
        expect([pager.snapshot(), summary(pager)]).to.eql([edited, [name]]);
        pager.source.manual = true;
        const refreshing = pager.refresh();
        await nextTask();
        resolve();
        await nextTask();
        pager.source.manual = false;
        await pager.source.pending[0].reply();
        await refreshing;
        expect([pager.snapshot(), summary(pager)]).to.eql([edited, []]);
        await pager.refresh();
        expect(pager.snapshot()).to.eql(records(0, 3));
      });

      it(`is undone by a rejection or a failed Response, also after a refresh: ${name}`, async () => {
        const pager = await feed(4, { isCached });
        for (const refuse of [({ reject }) => reject(), ({ resolve }) => resolve(new Response('', { status: 500 }))]) {
          const { until, ...settlers } = request();
          edit(pager, { until });
          await pager.refresh();
          refuse(settlers);
          await nextTask();
          expect([pager.snapshot(), summary(pager)]).to.eql([records(0, 3), []]);
        }
      });

      it(`that was made offline stays until the server's items show it: ${name}`, async () => {
        const pager = await feed(4, { isCached });
        offline(() => edit(pager));
        await pager.refresh();
        await pager.refresh();
        expect([pager.snapshot(), summary(pager)]).to.eql([edited, [name]]);
        pager.server.data = edited.map((item) => ({ ...item, savedAt: 5 }));
        await pager.refresh();
        expect([pager.snapshot(), summary(pager)]).to.eql([pager.server.data, []]);
        pager.server.data = records(0, 3);
        await pager.refresh();
        expect(pager.snapshot()).to.eql(records(0, 3));
      });

      it(`is settled by its confirm() or its undo(), and subscribers hear of it: ${name}`, async () => {
        const pager = await feed(4, { isCached });
        const counts = [];
        pager.subscribe(() => counts.push(pager.pendingEdits.length));
        for (const [method, shown] of [
          ['undo', records(0, 3)],
          ['confirm', edited],
        ]) {
          offline(() => edit(pager));
          await nextTask();
          expect(pager.pendingEdits).to.equal(pager.pendingEdits);
          pager.pendingEdits[0][method]();
          await nextTask();
          expect([pager.snapshot(), counts.splice(0)]).to.eql([shown, [1, 0]]);
        }
        await pager.refresh();
        expect(pager.snapshot()).to.eql(records(0, 3));
      });
    }

    it('counts as made offline after a load has failed, whatever the browser says', async () => {
      const pager = await feed(2, { isCached });
      pager.source.manual = true;
      void pager.refresh();
      await nextTask();
      await pager.source.pending[0].fail(new TypeError('Failed to fetch'));
      await settled(pager);
      pager.insert(0, { id: 9 });
      pager.source.manual = false;
      await pager.refresh();
      expect([ids(pager), summary(pager)]).to.eql([[9, 0, 1], ['insert 9']]);
    });

    it("lets the server's changes to other fields through, and those to a moved item", async () => {
      const pager = await feed(3, { isCached });
      const { until } = request();
      pager.update(0, like, { until });
      pager.move(0, 1, { until });
      pager.move(2, 0, { until });
      pager.server.data = records(0, 2).map((item) => ({ ...item, title: 'new' }));
      await pager.refresh();
      expect(pager.snapshot()).to.eql([2, 1, 0].map((id) => ({ id, title: 'new', ...(!id && { likes: 1 }) })));
    });

    it('keeps the later edits of a pending item, until that gets its real key', async () => {
      const pager = await feed(2, { isCached });
      offline(() => pager.insert(0, { id: 'draft', text: 'a' }));
      pager.update('draft', { id: 'draft', text: 'ab' });
      await pager.refresh();
      expect(pager.peek(0)).to.eql({ id: 'draft', text: 'ab' });
      pager.server.data = asItems([77, 0, 1]);
      pager.update('draft', { id: 77 });
      expect(summary(pager)).to.eql([]);
      await pager.refresh();
      expect([ids(pager), summary(pager)]).to.eql([[77, 0, 1], []]);
    });

    it('keeps its place beside an item that the server has taken over', async () => {
      const pager = await feed(2, { isCached });
      offline(() => ['a', 'b'].forEach((id) => pager.insert(0, { id })));
      pager.server.data = asItems(['a', 0, 1]);
      await pager.refresh();
      await pager.refresh();
      expect([ids(pager), summary(pager)]).to.eql([['b', 'a', 0, 1], ['insert b']]);
    });

    it('stays at the top when newer items have pushed its neighbours off the first pages', async () => {
      const pager = await feed(40, { isCached });
      offline(() => pager.insert(0, { id: 'draft' }));
      pager.server.data = [...records(100, 199), ...pager.server.data];
      await pager.refresh();
      expect([pager.peek(0), await readThrough(pager)]).to.eql([
        { id: 'draft' },
        ['draft', ...range(100, 199), ...range(0, 39)],
      ]);
    });

    it('is still shown when the server has deleted all its neighbours', async () => {
      const pager = await feed(4, { isCached });
      offline(() => [pager.insert(2, { id: 'middle' }), pager.insert(5, { id: 'last' })]);
      pager.server.data = records(10, 13);
      await pager.refresh();
      expect(await readThrough(pager)).to.eql([10, 11, 'middle', 12, 13, 'last']);
      for (const { confirm } of pager.pendingEdits) confirm();
      pager.remove(10)();
      expect(ids(pager)).to.eql([10, 11, 'middle', 12, 13, 'last']);
    });

    it('still shows a moved item when the server has deleted all its neighbours', async () => {
      const pager = await feed(4, { isCached });
      pager.move(0, 2, { until: request().until });
      pager.server.data = asItems([0, 10]);
      await pager.refresh();
      expect(await readThrough(pager)).to.have.members([0, 10]);
    });

    it('does not take an item that is not loaded for one that the server has removed', async () => {
      const pager = await feed(100, { isCached });
      offline(() => [pager.remove(5), pager.remove(80), pager.remove(6)]);
      pager.server.data = pager.server.data.toSpliced(6, 1);
      await pager.refresh();
      expect(summary(pager)).to.eql(['remove 5', 'remove 80']);
      expect(await readThrough(pager)).to.eql(range(0, 99).filter((id) => ![5, 6, 80].includes(id)));
    });

    it('does not take items from before it for proof, even within one millisecond', async ({ mock }) => {
      const now = Date.now();
      mock.method(Date, 'now', () => now);
      const pager = await feed(100, { isCached });
      pager.update(1, { id: 1, liked: true });
      offline(() => pager.update(1, { id: 1 }));
      await readThrough(pager);
      expect(summary(pager)).to.eql(['update 1']);
    });
  });
}

describe('pager.pendingEdits', () => {
  it('has what an app needs to send each edit, with one entry for a run of updates', async () => {
    const pager = await feed();
    offline(() => {
      pager.insert(0, { id: 9 });
      pager.move(3, 1);
      pager.update(1, like);
      pager.update(1, (item) => ({ ...like(item), seen: true }));
    });
    const edits = pager.map(String).pendingEdits;
    expect(JSON.parse(JSON.stringify(edits.map((edit) => ({ ...edit, id: typeof edit.id }))))).to.eql([
      { id: 'string', type: 'insert', key: 9, item: { id: 9 }, beforeKey: 0 },
      { id: 'string', type: 'move', key: 3, afterKey: 9, beforeKey: 0 },
      { id: 'string', type: 'update', key: 1, item: { id: 1, likes: 2, seen: true } },
    ]);
    edits[2].undo();
    expect(pager.snapshot()).to.eql(asItems([9, 3, 0, 1, 2]));
  });

  it('shows all offline edits through any refreshes, and is empty once the server has them', async () => {
    const names = fc.constantFrom('insert', 'update', 'remove', 'move', 'refresh');
    const steps = fc.array(fc.tuple(names, fc.nat(100), fc.nat(100)), { maxLength: 25, size: 'max' });
    async function run(isCached, script) {
      const pager = await feed(8, { isCached, pageSize: 20 });
      let expected = pager.snapshot();
      for (const [at, [name, first, second]] of script.entries()) {
        const [from, to] = [first % expected.length, second % expected.length];
        const item = expected[from];
        if (name === 'refresh' || expected.length < 2) await pager.refresh();
        else {
          const added = { insert: { id: 100 + at }, update: { ...item, [`field${first % 2}`]: second % 3 } }[name];
          const parameters = { insert: [to, added], update: [item.id, added], remove: [item.id], move: [item.id, to] };
          offline(() => pager[name](...parameters[name]));
          if (name === 'update') expected = expected.with(from, added);
          if (name === 'remove' || name === 'move') expected = expected.toSpliced(from, 1);
          if (name === 'insert' || name === 'move') expected = expected.toSpliced(to, 0, added ?? item);
        }
        expect(pager.snapshot()).to.eql(expected);
      }
      pager.server.data = structuredClone(expected);
      await pager.refresh();
      expect([pager.snapshot(), summary(pager)]).to.eql([expected, []]);
      pager.dispose();
    }
    const examples = [
      'move 4 10, move 3 2, refresh',
      'move 0 44, move 43 44, refresh',
      'move 3 10, move 12 9, move 42 0, remove 0, move 10 78, refresh',
      `${'remove 0, '.repeat(6)}update 9 0, move 31 0, remove 7, refresh`,
      'move 0 36, update 43 0, move 11 60, refresh, insert 0 0, update 50 0',
      'insert 0 9, update 23 0, remove 19 0, move 92 75, remove 76 0, refresh, move 2 0, insert 0 8',
      'update 41 0, move 9 42, move 9 74, refresh',
      'update 2 0, remove 3 0, move 10 0, move 24 4, remove 0 0, remove 4 0, remove 0 0, remove 87 0, move 40 89, refresh',
      'move 4 26, remove 37 0, remove 5 0, move 6 44, remove 17 3, update 24 0, move 56 19, refresh, remove 78 37',
    ].map((text) => [false, parse(text)]);
    await assertProperty(fc.asyncProperty(fc.boolean(), steps, run), { seed: 20270102, numRuns: 200, examples });
  });
});

describe('many updates of one item', () => {
  for (const [name, update] of Object.entries({
    'by a function': (pager) => pager.update(1, like),
    'by an item': (pager) => pager.update(1, like(pager.peek(1))),
    'with promises': (pager) => pager.update(1, like, { until: Promise.resolve() }),
    offline: (pager) => offline(() => pager.update(1, like)),
  })) {
    it(`keep no version that nothing can bring back: ${name}`, async () => {
      const pager = await feed();
      let undo;
      const versions = range(1, 200).map(() => ((undo = update(pager)), new WeakRef(pager.peek(1))));
      await nextTask();
      await collectGarbage();
      expect(versions.filter((version) => version.deref()).length).to.be.below(5);
      undo();
      expect(pager.peek(1).likes).to.equal(199);
    });
  }

  it('can be undone and confirmed in any order', async () => {
    const names = fc.constantFrom('plain', 'plain', 'until', 'offline', 'undo', 'undo', 'resolve');
    const steps = fc.array(fc.tuple(names, fc.nat(100)), { maxLength: 25, size: 'max' });
    async function run(isCached, script) {
      const pager = await feed(2, { isCached });
      const made = [];
      for (const [at, [name, pick]] of script.entries()) {
        const chosen = made[pick % made.length] ?? {};
        if (name === 'resolve') chosen.resolve?.();
        else if (name === 'undo') Object.assign(chosen, { isUndone: true }).undo?.();
        else {
          const { until, resolve } = name === 'until' ? request() : {};
          const change = (item) => ({ ...item, steps: `${item.steps ?? ''} ${at}`, [at]: true });
          setOnline(name !== 'offline');
          made.push({ change, resolve, undo: pager.update(1, change, { until }) });
        }
        await nextTask();
        const inForce = made.filter(({ isUndone }) => !isUndone);
        expect(pager.peek(1)).to.eql(inForce.reduce((item, { change }) => change(item), { id: 1 }));
      }
      for (const { undo } of made) undo();
      expect([pager.peek(1) === pager.server.data[1], summary(pager)]).to.eql([true, []]);
      pager.dispose();
    }
    const examples = [
      [false, parse('plain 0, until 0, plain 0, plain 0, undo 3, resolve 1, undo 2')],
      [false, parse('until 0, plain 0, plain 0, offline 0, resolve 0, plain 0, undo 4, undo 2, undo 1')],
    ];
    await assertProperty(fc.asyncProperty(fc.boolean(), steps, run), { seed: 20270102, numRuns: 300, examples });
  });

  it('do not come back by an undo once a refresh has ended them', async () => {
    const pager = await feed();
    const undoFirst = pager.update(1, like);
    pager.server.data = asItems([0, { id: 1, likes: 50 }]);
    const refreshing = pager.refresh();
    const undoSecond = pager.update(1, like);
    await refreshing;
    undoFirst();
    expect(pager.peek(1).likes).to.equal(2);
    undoSecond();
    expect(pager.peek(1).likes).to.equal(50);
  });
});

describe("an error's HTTP status", () => {
  it('is found where the common clients put it', () => {
    const circular = Object.assign(new Error('Failed'), { statusCode: '403' });
    circular.cause = circular;
    const errors = [
      { status: 403 },
      { status: 'error', response: { status: 403 } },
      { response: { statusCode: 403 } },
      { networkError: { statusCode: 403 } },
      new Response('', { status: 403 }),
      new Error('Could not load', { cause: new Error('Failed', { cause: new Response('', { status: 403 }) }) }),
      new Error('HTTP 403'),
      new Error('Request failed with status code 403'),
      new Error('GET /inbox: 403 Forbidden'),
      '403',
      circular,
    ];
    expect(errors.map(httpStatusOf)).to.eql(errors.map(() => 403));
  });

  it('is not made up from other numbers', () => {
    const errors = [new Error('No order 403'), new Error('HTTP 4031'), undefined, null, { status: 0 }];
    expect(errors.map(httpStatusOf)).to.eql(errors.map(() => undefined));
    expect(httpStatusOf({ status: 500, message: 'The upstream status was 403' })).to.equal(500);
  });
});
