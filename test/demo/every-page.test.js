import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { can, click, emulateMedia, keyboard } from '../support/input.js';
import { until } from '../support/list.js';
import { onPage } from './open-page.js';

const PAGES = [
  'index',
  'templates',
  'emoji',
  'chat',
  'carousels',
  'masonry',
  'inbox',
  'paging',
  'table',
  'tree',
  'board',
  'picker',
];
const PHONE = { width: 360, height: 640 };

for (const name of PAGES) {
  describe(`demo/${name}.html`, () => {
    it(
      'is accessible in light and dark, and loads nothing from elsewhere',
      onPage(name, async ({ view, document }) => {
        await expectAccessible(document);
        if (can.emulateMedia) {
          await emulateMedia({ colorScheme: 'dark' });
          await until(() => view.matchMedia('(prefers-color-scheme: dark)').matches);
          await expectAccessible(document, { runOnly: ['color-contrast'] });
        }
        const origins = view.performance.getEntriesByType('resource').map((entry) => new URL(entry.name).origin);
        expect([...new Set(origins)]).to.eql([location.origin]);
      }),
    );

    it(
      'fits a phone, links every page and shows its own source',
      onPage(
        name,
        async ({ document, find, list }) => {
          const { scrollWidth, clientWidth } = document.documentElement;
          expect(scrollWidth).to.equal(clientWidth);
          expect(list.clientHeight).to.be.above(200);
          const links = [...document.querySelectorAll('.site-bar a')].map((link) => link.getAttribute('href'));
          expect(links).to.eql(PAGES.map((page) => `${page}.html`));
          expect(find('.site-bar [aria-current]').getAttribute('href')).to.equal(`${name}.html`);

          await click(find('#show-source'));
          const listing = await until(() => find('dialog[open] pre'));
          expect(listing.textContent).to.equal(await (await fetch(`/demo/${name}.html`)).text());
          await keyboard.press('Escape');
          await until(() => !find('.source-viewer'));
        },
        PHONE,
      ),
    );
  });
}
