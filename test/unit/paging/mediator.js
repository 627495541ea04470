import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, Pager } from '../../../src/paging/index.ts';
import { integers, nextTask, range, spy, started, statuses, visit } from '../paging-helpers.js';

/** A pager over one stored item, whose mediator waits for the test to answer. Its first request is a prepend. */
async function mediated({ initialize = () => 'skip', watch } = {}) {
  const mediator = spy({ initialize, load: () => ({ done: true }) }, { manual: true });
  const source = spy({ load: () => ({ items: [1] }), watch });
  const pager = new Pager({ pageSize: 1, source, mediator });
  const unsubscribe = pager.subscribe(() => {});
  await nextTask();
  const replyToAll = async () => {
    while (mediator.pending.length) await mediator.pending[0].reply();
  };
  return { pager, source, mediator, unsubscribe, replyToAll };
}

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
    const { pager, mediator, replyToAll } = await mediated();
    await mediator.pending[0].reply();
    await mediator.pending[0].fail();
    expect(statuses(pager)).to.eql(['idle', 'done', 'error']);
    await replyToAll(pager.retry());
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

  it('lets a running refresh serve a second refresh()', async () => {
    const { pager, mediator, replyToAll } = await mediated({ initialize: () => 'refresh' });
    await replyToAll(void pager.refresh());
    expect(mediator.calls).to.eql(['R']);
  });

  it('drops the waiting sides when a refresh says that there is no more', async () => {
    const { pager, mediator, replyToAll } = await mediated();
    await replyToAll(void pager.refresh());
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
    const { pager, replyToAll } = await mediated({ watch: (watcher) => ((invalidate = watcher), () => {}) });
    await replyToAll();
    await nextTask(invalidate());
    expect(statuses(pager)).to.eql(['idle', 'done', 'done']);
    await nextTask(invalidate({ replaced: true }));
    expect(statuses(pager)).to.eql(['idle', 'loading', 'loading']);
  });

  for (const [side, add] of Object.entries({ append: 'push', prepend: 'unshift' })) {
    for (const [kind, make] of Object.entries({ numbers: (id) => id, records: (id) => ({ id }) })) {
      it(`goes on to ${side} ${kind} past the loop limit, in a store that keeps its length`, async () => {
        let stored = [make(0), make(1)];
        let loads = 0;
        const load = ({ type }) => {
          if (type !== side || ++loads > 60) return { done: true };
          stored = stored.slice(...(side === 'append' ? [1] : [0, 1]));
          stored[add](make(1 + loads));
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

  it('stays in a refresh of its own while the mediator stores a side', async () => {
    const mediator = spy({ initialize: () => 'skip', load: () => ({ done: true }) }, { manual: true });
    const source = spy(integers(5));
    const pager = new Pager({ pageSize: 10, source, mediator });
    await nextTask(pager.subscribe(() => {}));
    source.manual = true;
    await nextTask(pager.invalidate());
    await mediator.pending[0].reply();
    expect(statuses(pager)[0]).to.equal('loading');
  });
});
