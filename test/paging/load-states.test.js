import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { litBinder } from '../../src/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { click, keyboard } from '../support/input.js';
import { frames, mountList, record, until, visibleIds, visibleRows } from '../support/list.js';
import {
  buttonOf,
  expectFull,
  expectStill,
  inView,
  mountSettled,
  noticeOf,
  pagerOf,
  release,
  requestOf,
  sizedSource,
} from './list-helpers.js';

const SLOTS = ['loading', 'error', 'empty'].map((name) => `<p slot="${name}" data-action="retry">${name}</p>`).join('');
const slotsOf = (list) => inView(list, 'p[slot]').map(({ slot }) => slot);

describe('a pager that is disposed of', () => {
  it('leaves its list not loading, and calls no listener of the app', async () => {
    const source = sizedSource(100, { manual: true });
    const list = await mountList({ pager: pagerOf(source), html: SLOTS });
    await until(() => slotsOf(list).includes('loading'));
    let calls = 0;
    list.pager.subscribe(() => calls++);
    list.pager.dispose();
    await listSettled(list);
    expect([slotsOf(list), calls]).to.eql([[], 0]);
  });
});

/** A list that is scrolled to the end of its first 60 items, and waits for more. */
async function mountAtEnd({ counted = false, ...options } = {}) {
  const source = sizedSource(1000, { counted });
  const list = await mountSettled({ pager: pagerOf(source), ...options });
  source.manual = true;
  await list.scrollToIndex(59);
  return { list, source, request: await requestOf(source) };
}

describe('load states', () => {
  it('show the loading, error and empty slots, one at a time', async () => {
    const source = sizedSource(0, { manual: true });
    const list = await mountList({ pager: pagerOf(source), html: SLOTS });
    expect(slotsOf(list)).to.eql(['loading']);
    await (await requestOf(source)).fail();
    expect(slotsOf(list)).to.eql(['error']);
    await click(list.querySelector('[slot=error]'));
    const again = await requestOf(source);
    expect(slotsOf(list)).to.eql(['loading']);
    await again.reply();
    expect(slotsOf(list)).to.eql(['empty']);
  });

  it('have default content for the slots, in the words of messages', async () => {
    const source = sizedSource(100, { manual: true });
    const list = await mountList({ pager: pagerOf(source) });
    expect(noticeOf(list)).to.equal('Loading…');
    await (await requestOf(source)).fail();
    list.messages = { retry: 'Nochmal', loadFailed: undefined };
    await list.updateComplete;
    expect(noticeOf(list)).to.equal('Could not load. Nochmal');
    source.manual = false;
    await click(buttonOf(list));
    await listSettled(list);
    expectFull(list);
  });

  for (const orientation of ['vertical', 'horizontal']) {
    it(`show a row after the items, whose button retries: ${orientation}`, async () => {
      const { list, source, request } = await mountAtEnd({ orientation, html: SLOTS });
      expect(noticeOf(list)).to.equal('Loading…');
      await expectStill(list, () => request.fail());
      expect(noticeOf(list)).to.equal('Could not load. Retry');
      expect(slotsOf(list)).to.eql([]);
      const clicks = record(list, 'item-click');
      source.manual = false;
      await expectStill(list, () => click(buttonOf(list)));
      expect(visibleIds(list)).to.include(60);
      expect(noticeOf(list)).to.equal('');
      expect(clicks).to.eql([]);
    });

    it(`pin an error that placeholders would hide, but not the footer: ${orientation}`, async () => {
      const html = '<p slot="footer" style="width: 50px; height: 50px">Footer</p>';
      const { list, source, request } = await mountAtEnd({ counted: true, orientation, html });
      expect(noticeOf(list)).to.equal('');
      await expectStill(list, () => request.fail());
      expect(noticeOf(list)).to.equal('Could not load. Retry');
      expect(slotsOf(list)).to.eql([]);
      source.manual = false;
      await expectStill(list, () => click(buttonOf(list)));
      expectFull(list);
    });
  }

  it('keep the items after a failed refresh, and offer a retry', async () => {
    const source = sizedSource(1000, { counted: false });
    const list = await mountSettled({ pager: pagerOf(source), html: SLOTS });
    source.manual = true;
    void list.pager.refresh();
    await expectStill(list, async () => (await requestOf(source)).fail());
    expect(slotsOf(list)).to.eql([]);
    source.manual = false;
    await click(buttonOf(list));
    await listSettled(list);
    expect(noticeOf(list)).to.equal('');
  });

  it('leave no room once the end is reached', async () => {
    const list = await mountSettled({ pager: pagerOf(sizedSource(70, { counted: false, size: 40 })) });
    await list.scrollToIndex(59);
    await listSettled(list);
    await list.scrollToIndex(69);
    expect(visibleRows(list).at(-1)).to.include({ id: 69, end: 400 });
  });

  it('retry from the keyboard, without dropping the focus', async () => {
    const { list, source, request } = await mountAtEnd();
    await request.fail();
    buttonOf(list).focus();
    await keyboard.press('Enter');
    await requestOf(source);
    expect(document.activeElement).to.equal(list);
  });

  describe('with a "load-state" binder', () => {
    it('show its view in the light DOM, and unbind and destroy it', async () => {
      const { list, source, request } = await mountAtEnd({ environment: { name: 'app' } });
      const log = [];
      const binder = litBinder(
        ({ side, status, error, load }, { environment }) =>
          html`<button class="mine" @click=${load}>
            ${[environment.name, side, status, error?.message].join(' ')}
          </button>`,
      );
      list.binders.register('load-state', {
        ...binder,
        unbind: () => log.push('unbind'),
        destroy: () => log.push('destroy'),
      });
      await request.fail();
      await frames(1);
      expect(list.querySelector('.mine').textContent.trim()).to.equal('app append error offline');
      expect(noticeOf(list)).to.equal('');
      await click(list.querySelector('.mine'));
      await requestOf(source);
      await release(source);
      await listSettled(list);
      expect(list.querySelector('.mine')).to.equal(null);
      expect(log.join(' ')).to.match(/^unbind unbind unbind destroy( unbind destroy)*$/);
    });

    it('take a template, whose other actions reach the environment', async () => {
      const reported = [];
      const { list, source, request } = await mountAtEnd({
        html: '<template data-type="load-state"><b data-action="report">{{message}}</b> <i data-action="retry">Again</i></template>',
        environment: { report: ({ error }) => reported.push(error.message) },
      });
      await request.fail();
      list.scrollTop = list.scrollHeight;
      await click(await until(() => inView(list, 'b')[0]));
      expect(list.querySelector('b').textContent).to.equal('Could not load.');
      expect(reported).to.eql(['offline']);
      await click(list.querySelector('i'));
      expect(await requestOf(source)).to.include({ type: 'append' });
    });

    it('fall back to the default when it throws', async () => {
      const { list, request } = await mountAtEnd();
      const errors = record(list, 'binder-error');
      list.binders.register(
        'load-state',
        litBinder((item) => item.no.such),
      );
      await request.fail();
      await frames(1);
      expect(errors).to.have.length(1);
      expect(noticeOf(list)).to.equal('Could not load. Retry');
    });
  });
});
