import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource } from '../../../src/paging/index.ts';
import { mediated, nextTask, range, replyToAll, spy, started, statuses, visit } from '../paging-helpers.js';

describe('a pager with a mediator', () => {
  it('reads nothing until initialize() has finished', async () => {
    let finish;
    const { source } = await mediated({ initialize: () => new Promise((resolve) => (finish = resolve)) });
    expect(source.calls).to.eql([]);
    await nextTask(finish('skip'));
    expect(source.calls).to.eql(['R(null,3)']);
  });

  it('reads the source again only if something was stored', async () => {
    const { source, mediator } = await mediated();
    await mediator.pending[0].reply({ done: true, changed: false });
    expect(source.calls).to.have.length(1);
    await mediator.pending[0].reply({ done: true, changed: true });
    expect(source.calls).to.have.length(2);
  });

  it('retries the side that failed, and nothing else', async () => {
    const { pager, mediator } = await mediated();
    await mediator.pending[0].reply();
    await mediator.pending[0].fail();
    expect(statuses(pager)).to.eql(['idle', 'done', 'error']);
    pager.retry();
    await replyToAll(mediator);
    expect([mediator.calls.join(''), statuses(pager)]).to.eql(['PAA', ['idle', 'done', 'done']]);
  });

  it("keeps a side's error until a refresh succeeds", async () => {
    const { pager, mediator } = await mediated();
    await mediator.pending[0].reply();
    await mediator.pending[0].fail();
    void pager.refresh();
    await mediator.pending[0].fail();
    expect(statuses(pager)).to.eql(['error', 'done', 'error']);
    void pager.refresh();
    expect(statuses(pager)[0]).to.equal('loading');
    await mediator.pending[0].reply();
    expect(statuses(pager)).to.eql(['idle', 'done', 'done']);
  });

  it('gets past a refresh that never answers', async () => {
    const { pager, mediator } = await mediated({ initialize: () => 'refresh' });
    const refreshed = pager.refresh();
    const [hung, second] = mediator.pending;
    expect([hung.signal.aborted, mediator.calls]).to.eql([true, ['R', 'R']]);
    await second.reply();
    await refreshed;
    expect(statuses(pager)).to.eql(['idle', 'done', 'done']);
  });

  it('drops the waiting sides when a refresh says that there is no more', async () => {
    const { pager, mediator } = await mediated();
    void pager.refresh();
    await replyToAll(mediator);
    expect(mediator.calls).to.eql(['P', 'R']);
  });

  it('is idle without a subscriber, and then repeats the load that was aborted', async () => {
    const { pager, mediator, unsubscribe } = await mediated();
    await nextTask(unsubscribe());
    await mediator.pending[0].fail(new DOMException('Aborted', 'AbortError'));
    expect(statuses(pager)).to.eql(['idle', 'idle', 'idle']);
    await nextTask(pager.subscribe(() => {}));
    expect([mediator.calls, statuses(pager)]).to.eql([
      ['P', 'P'],
      ['idle', 'loading', 'loading'],
    ]);
  });

  it('opens its ends again when the store is replaced, but not for other changes', async () => {
    let invalidate;
    const { pager, mediator } = await mediated({ watch: (watcher) => ((invalidate = watcher), () => {}) });
    await replyToAll(mediator);
    await nextTask(invalidate());
    expect(statuses(pager)).to.eql(['idle', 'done', 'done']);
    await nextTask(invalidate({ replaced: true }));
    expect(statuses(pager)).to.eql(['idle', 'loading', 'loading']);
  });

  // A mediator that stores nothing new 50 times in a row is stopped. Here only the outermost item shows its progress.
  for (const side of ['append', 'prepend']) {
    for (const [kind, make] of Object.entries({ numbers: (id) => id, records: (id) => ({ id }) })) {
      it(`goes on to ${side} ${kind} past the loop limit, in a store that keeps its length`, async () => {
        let stored = [make(0), make(1)];
        let loads = 0;
        const load = ({ type }) => {
          if (type !== side || ++loads > 60) return { done: true };
          const item = make(1 + loads);
          stored = side === 'append' ? [stored[1], item] : [item, stored[0]];
          return {};
        };
        const mediator = { initialize: () => 'skip', load };
        const pager = await started({ pageSize: 2, source: { load: () => ({ items: stored }) }, mediator });
        while (statuses(pager).every((status) => status !== 'error') && loads <= 60) await visit(pager, 0, 1);
        expect(statuses(pager)).to.eql(['idle', 'done', 'done']);
      });
    }
  }

  it('keeps a viewport that is wider than the first load when it reads the store again', async () => {
    const stored = range(0, 199);
    const load = ({ type }) => (type === 'append' && stored.push(...range(200, 209)), { done: true });
    const mediator = { initialize: () => 'skip', load };
    const source = spy(arraySource(stored));
    const pager = await started({ pageSize: 10, placeholders: false, source, mediator });
    while (pager.length < 190) await visit(pager, pager.length - 1);
    await visit(pager, 140, 189);
    expect(source.calls.findLast((call) => call[0] === 'R')).to.equal('R(135,108)');
    expect(pager.snapshot()).to.include.members(range(140, 189));
  });

  it('still reports a running refresh after the mediator has stored a side', async () => {
    const { pager, source, mediator } = await mediated();
    source.manual = true;
    await nextTask(pager.invalidate());
    await mediator.pending[0].reply();
    expect(statuses(pager)[0]).to.equal('loading');
  });
});

describe('what a source and a mediator are told and tell', () => {
  it('has the states of each in loadStates, where a walk does not see them', async () => {
    const { pager, mediator } = await mediated({ initialize: () => 'refresh' });
    const derived = pager.map(String);
    await mediator.pending[0].fail();
    for (const { loadStates } of [pager, derived]) {
      expect([loadStates.source.refresh.status, loadStates.mediator.refresh.status]).to.eql(['idle', 'error']);
      expect([loadStates.source.append.done, loadStates.append.done]).to.eql([true, false]);
      expect(Object.keys(loadStates)).to.eql(['refresh', 'prepend', 'append']);
    }
    const { loadStates } = await started({ pageSize: 1, source: arraySource([1]) });
    expect([loadStates.source, loadStates.mediator]).to.eql([{ ...loadStates }, undefined]);
  });

  it('gives both the loaded item nearest to the anchor', async () => {
    const anchors = [];
    const note = ({ anchorItem }) => void anchors.push(anchorItem);
    const source = { ...arraySource(range(100, 199)), jumps: false, refreshKey: note };
    const mediator = {
      initialize: () => 'skip',
      load: ({ type, state }) => (type === 'refresh' && note(state), { done: true, changed: false }),
    };
    const pager = await started({ pageSize: 10, source, mediator });
    for (const index of [4, 70]) {
      pager.get(index);
      await pager.refresh();
    }
    expect(anchors).to.eql([104, 104, 129, 129]);
  });
});
