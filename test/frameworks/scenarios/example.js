// What a visitor does with the example app, which is the same in every framework.
import { eventually } from '../support/browser.js';
import { dragBelow } from '../support/feed.js';

export async function useExample(page) {
  const status = () => document.querySelector('[role=status]').textContent;
  const track = (title) => page.waitForSelector(`.track ::-p-text(${title})`);
  const firstIds = () =>
    document
      .querySelector('binder-list')
      .items.slice(1, 3)
      .map(({ id }) => id);

  await (await track('Paper Orchard')).click();
  await eventually(page, status, '1 selected, 0 liked');
  await page.click('.track button');
  await eventually(page, () => document.querySelector('.track button').textContent, 'Liked');
  await eventually(page, status, '1 selected, 1 liked');

  await dragBelow(page, await track('Golden Morning'), await track('Restless Satellite'));
  await eventually(page, firstIds, ['track-2', 'track-1']);

  await page.click('::-p-text(Go to the end)');
  await eventually(page, () => document.querySelector('binder-list').range.last, 9999);
  await page.waitForSelector('::-p-text(Album 1000)');
}
