import { expect } from '@open-wc/testing';
import { treeItems } from '../../src/index.ts';
import { controlsBinder, evenItems, focusedId, mount, order, press, selected } from './helpers.js';

/** Sends a key that no test driver has, or that would make the browser leave the page. Returns whether it was used. */
function isUsed(chord, init) {
  const keys = chord.split('+');
  const held = { ctrlKey: 'Control', metaKey: 'Meta', altKey: 'Alt', shiftKey: 'Shift' };
  const modifiers = Object.fromEntries(Object.entries(held).map(([field, name]) => [field, keys.includes(name)]));
  const options = { key: keys.at(-1), bubbles: true, composed: true, cancelable: true, ...modifiers, ...init };
  const event = new KeyboardEvent('keydown', options);
  // WebKit's constructor ignores `modifierAltGraph`.
  event.getModifierState = (name) => keys.includes(name);
  return !document.activeElement.dispatchEvent(event);
}

const SHORTCUTS = [
  ...['Left', 'Right', 'Up', 'Down'].map((way) => `Meta+Arrow${way}`),
  ...['Control+PageDown', 'Control+PageUp', 'Control+Shift+PageDown', 'Meta+PageUp'],
  ...['Control+Shift+A', 'Meta+Shift+a', 'Shift+Escape', 'Control+F2', 'Control+*', 'Meta+[', 'Meta+Backspace'],
  ...['Alt+d', 'Alt+в', 'Alt+1', 'Alt+ ', 'Control+Alt+t', 'Meta+Alt+ø'],
];

describe("the browser's shortcuts", () => {
  const cells = '<template><p style="height: 40px"><i role="gridcell">a</i><i role="gridcell">b</i></p></template>';
  const lists = {
    'a list that is reorderable': { options: { reorderable: true, swipe: 'end' } },
    'a grid layout': { options: { layout: 'grid', columns: 3 } },
    'a horizontal list': { options: { orientation: 'horizontal' } },
    "a row's button": { options: { binder: controlsBinder(), attributes: { role: 'grid' } }, keys: ['ArrowRight'] },
    'a cell': { options: { binder: null, html: cells, attributes: { role: 'grid' } }, keys: ['ArrowRight'] },
    'a tree': { extension: () => treeItems({ childrenOf: ({ id }) => (id === 1 ? [{ id: -1, size: 40 }] : []) }) },
    'a row that is picked up': { options: { reorderable: true, layout: 'grid', selection: 'none' }, keys: ['Space'] },
  };
  for (const [name, { options, extension, keys = [] }] of Object.entries(lists)) {
    it(`are left alone in ${name}`, async () => {
      const list = await mount({ selection: 'multiple', selectedKeys: [0], ...options });
      if (extension) list.use(extension());
      list.focus();
      await press('End', 'Home', list.orientation === 'horizontal' ? 'ArrowRight' : 'ArrowDown', ...keys);
      const focused = document.activeElement;
      // While a row is picked up, Escape and Space end the move whatever is held.
      const chords = SHORTCUTS.filter((chord) => keys[0] !== 'Space' || !/Escape| /.test(chord));
      expect(chords.filter((chord) => isUsed(chord))).to.eql([]);
      expect([document.activeElement === focused, selected(list), order(list, 3)]).to.eql([true, [0], [0, 1, 2]]);
    });
  }

  it('do not include Ctrl with an arrow, Space or A', async () => {
    const list = await mount({ selection: 'multiple', items: evenItems(3) });
    list.focus();
    await press('Control+ArrowDown', 'Control+Space');
    expect(selected(list)).to.eql([1]);
    expect([isUsed('Meta+ф', { code: 'KeyA' }), selected(list)]).to.eql([true, [0, 1, 2]]);
  });
});

describe('type-ahead', () => {
  const names = ['Aachen', 'Bangor', 'Łódź', 'Białystok', 'Białogard', '@home', 'Ґалаґани', 'Bâle'];
  const ways = {
    Option: [['Alt', 'Alt+ł'], 'Łódź'],
    'Option, for a symbol': [['Alt', 'Alt+@'], '@home'],
    'Option within a word': [['b', 'i', 'a', 'Alt', 'Alt+ł', 'o'], 'Białogard'],
    'AltGr within a word, on Windows': [
      ['b', 'i', 'a', 'Control', 'Control+Alt+AltGraph', 'Control+Alt+ł', 'o'],
      'Białogard',
    ],
    'AltGr within a word, on Linux': [['b', 'i', 'a', 'AltGraph', 'AltGraph+ł', 'o'], 'Białogard'],
    'AltGr, in another alphabet': [['Control+Alt+AltGraph+ґ'], 'Ґалаґани'],
    'a dead key': [['b', 'Dead', 'â', 'l'], 'Bâle'],
  };
  for (const [way, [chords, name]] of Object.entries(ways)) {
    it(`takes what is typed with ${way}`, async () => {
      const list = await mount({ selection: 'single', items: names.map((text, id) => ({ id, text, size: 40 })) });
      list.focus();
      for (const chord of chords) isUsed(chord);
      expect(names[focusedId(list)]).to.equal(name);
    });
  }
});
