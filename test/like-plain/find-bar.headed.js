// The browser's own find bar, driven by keys from the X server. `npm run test:find-bar` runs this file.
import { expect } from '@open-wc/testing';
import { findInPage } from '../../src/index.ts';
import { send } from '../support/input.js';
import { makeItems, mountList, painted, prepared, until, visibleRows } from '../support/list.js';

const MATCHES = [4321, 50_000, 99_990];

/** Nothing tells of a stop that moves nothing, so one is taken to have been made after this many frames. */
const PATIENCE = 180;

const xdotool = (...words) => send('xdotool', ...words);

describe('the find bar', () => {
  it('reaches each match among 100,000 items, and starts again after the last', async function () {
    this.timeout(120_000);
    const html = '<template><p data-id="{{id}}">Parcel {{id}}: {{note}}</p></template>';
    const items = makeItems(100_000).map(({ id }) => ({
      id,
      note: MATCHES.includes(id) ? 'left in Zanzibar' : 'delivered',
    }));
    const list = await mountList({ items, html, binder: null });
    list.use(findInPage());
    const box = list.shadowRoot.getElementById('find');
    await until(() => box.lastChild?.textContent.includes('Parcel 99999'));

    let hadClick = false;
    addEventListener('click', () => (hadClick = true));
    await xdotool('mousemove', '600', '500', 'click', '1');
    await until(() => hadClick && document.hasFocus());
    await xdotool('key', 'ctrl+f');
    await until(() => !document.hasFocus(), 'the find bar to open');
    await xdotool('type', '--delay', '120', 'zanzibar');

    const shown = () => visibleRows(list).find(({ id }) => MATCHES.includes(id));
    await until(() => shown()?.id === MATCHES[0], 'the first match');
    expect(shown().element.hasAttribute('found')).to.equal(true);
    await until(() => `${[...CSS.highlights.get('binder-list-match')]}` === 'Zanzibar', 'the word to be marked');
    for (const next of [MATCHES[1], MATCHES[2], MATCHES[0]]) {
      // The match that is in view is in the box and in its row, so the browser may stop at it twice.
      for (let presses = 0; presses < 2 && shown()?.id !== next; presses++) {
        await prepared(list);
        await xdotool('key', 'Return');
        for (let left = PATIENCE; left && shown()?.id !== next; left--) await painted();
      }
      expect(shown()?.id).to.equal(next);
    }
  });
});
