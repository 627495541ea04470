// From a server-rendered list to a detail page, and back.
import assert from 'node:assert/strict';
import { eventually } from '../support/browser.js';
import { assertSameScreen } from '../support/visit.js';

/** Follows the link of a row in the middle of the screen. */
async function openPost({ page, read, settle }) {
  const id = await read(() => probe.names().filter((name) => name % 12)[1]);
  await page.click(`[data-id="${id}"] a`);
  await eventually(page, () => document.querySelector('h1')?.textContent, `Post ${id}`);
  await settle();
}

const returns =
  (path, leave) =>
  ({ visit }) =>
    visit(path, async (controls) => {
      const { hydrate, read, settle, wheel } = controls;
      await hydrate();
      for (let turns = 0; turns < 4; turns++) await wheel({ deltaY: 2000 });
      await settle();
      const before = await read(() => probe.screen());
      assert.ok(Number(before[0].name) > 30, "The list is beyond the server's rows.");
      await leave(controls);
      await settle(() => probe.isLive() && !probe.list().id);
      assertSameScreen(await read(() => probe.screen()), before);
    });

async function byBack(controls) {
  await openPost(controls);
  await controls.read(() => history.back());
}

const byReload = ({ page }) => page.reload();

export const navigation = {
  'Back from a detail page returns to the same row of the page': returns('/?case=page', byBack),
  'Back from a detail page returns to the same row of a list with keepPosition()': returns('/core', byBack),
  'a reload returns to the same row of the page': returns('/?case=page', byReload),
  'a reload returns to the same row of a list with keepPosition()': returns('/core', byReload),

  'a list on the core has roles and row events, and a later route still gets every feature': ({ visit }) =>
    visit('/core', async (controls) => {
      const { page, hydrate, read } = controls;
      await hydrate();
      await read(() => probe.list().addEventListener('item-click', ({ detail }) => (probe.clicked = detail.key)));
      await page.click('[data-id="1"] p');
      const row = () => document.querySelector('[data-id="1"]').closest('binder-item');
      assert.deepEqual(await read(() => [probe.clicked, probe.list().role, 'selection' in probe.list()]), [
        1,
        'list',
        false,
      ]);
      assert.equal(await read((row) => row.role, await page.evaluateHandle(row)), 'listitem');

      await openPost(controls);
      await page.click('#tags p::-p-text(green)');
      await eventually(page, () => [...probe.list().selectedKeys], ['green']);
    }),
};
