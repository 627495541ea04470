import { expect } from '@open-wc/testing';
import { treeItems } from '../../src/index.ts';
import { announceSoon } from '../../src/extensions/accessibility/announce.ts';
import { announced, mount, press } from '../interaction/helpers.js';
import { until } from '../support/list.js';

const chrome = (system) =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/150.0.0.0 Safari/537.36`;
const firefox = (system) => `Mozilla/5.0 (${system}; rv:150.0) Gecko/20100101 Firefox/150.0`;

const platforms = {
  'Chrome on Linux': [chrome('X11; Linux x86_64'), 'Linux x86_64', ['far row', 'tree state']],
  'Firefox on Ubuntu': [firefox('X11; Ubuntu; Linux x86_64'), 'Linux x86_64', ['no column index', 'tree state']],
  ChromeOS: [chrome('X11; CrOS x86_64 14541.0.0'), 'Linux x86_64', []],
  Android: [chrome('Linux; Android 10; K'), 'Linux armv81', []],
  'Chrome on Android, as a desktop': [chrome('X11; Linux x86_64'), 'Linux armv81', []],
  'Firefox on Android, as a desktop': [firefox('X11; Linux x86_64'), 'Linux armv81', []],
  Windows: [firefox('Windows NT 10.0; Win64; x64'), 'Win32', []],
};

async function workaroundsInUse() {
  const grid = await mount({
    binder: null,
    html: '<template><p style="height: 40px"><span role="gridcell">{{id}}</span></p></template>',
    attributes: { role: 'grid' },
  });
  const tree = await mount();
  tree.use(treeItems({ childrenOf: ({ id }) => (id ? undefined : [{ id: -1, size: 40 }]) }));
  await tree.updateComplete;
  tree.focus();
  await press('ArrowRight');
  // This is spoken together with whatever the tree has to say, or after it.
  let earlier;
  const mark = `Done ${performance.now()}`;
  announceSoon(tree, () => ((earlier = announced()), mark));
  await until(() => announced().includes(mark));
  const used = {
    'far row': grid.shadowRoot.querySelector('binder-far-row'),
    'no column index': !grid.querySelector('[aria-colindex]'),
    'tree state': (earlier + announced()).includes('Expanded'),
  };
  return Object.keys(used).filter((name) => used[name]);
}

describe('the workarounds for Orca', () => {
  afterEach(() => {
    delete navigator.userAgent;
    delete navigator.platform;
    document.querySelector('[aria-live]')?.replaceChildren();
  });

  for (const [name, [userAgent, platform, expected]] of Object.entries(platforms)) {
    it(`are ${expected.length ? 'used' : 'not used'} in ${name}`, async () => {
      for (const [key, value] of Object.entries({ userAgent, platform }))
        Object.defineProperty(navigator, key, { value, configurable: true });
      expect(await workaroundsInUse()).to.eql(expected);
    });
  }
});
