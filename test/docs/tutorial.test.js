// Builds the tutorial's inbox step by step from the page's own text, and does what each step says to try.
import { expect } from '@open-wc/testing';
import { rowAt } from '../demo/open-page.js';
import { atRest, dragBy, press } from '../interaction/helpers.js';
import { shownRows } from '../support/frame.js';
import { click, keyboard, mouse } from '../support/input.js';
import { until } from '../support/list.js';
import { moduleUrl } from './entry-points.js';
import { startPage } from './run-example.js';
import { filesAfterStep } from './tutorial-files.js';

const tutorial = await (await fetch('/docs/getting-started/tutorial.md')).text();

/** `index.html`, with the files that it refers to in place of their names. */
function pageOf(files) {
  const urlOf = (name) => moduleUrl(files[name].replace(/(?<=from ')\.\/([^']+)/g, (_, other) => urlOf(other)));
  return files['index.html']
    .replace(/<link rel="stylesheet" href="(.+?)" \/>/, (_, name) => `<style>${files[name]}</style>`)
    .replace(/(?<=src=")[^"]+/, urlOf);
}

/** Runs `test` on the inbox as it is after a step. `change` can edit the reader's files first. */
const afterStep = (step, test, change = (files) => files) =>
  async function () {
    this.timeout(40_000);
    const { page, problems } = startPage();
    page.write(pageOf(change(filesAfterStep(tutorial, step))));
    page.close();
    try {
      const list = await until(() => page.querySelector('binder-list:defined'));
      await until(() => messageRow(list, 1), 'the first message');
      await test(list, page);
    } finally {
      expect(problems).to.eql([]);
    }
  };

const messageRow = (list, number) =>
  shownRows(list).find((row) => row.querySelector('span')?.textContent === `Message ${number}`);
const starOf = (list, number) => messageRow(list, number).querySelector('button');
const starred = (list) => [...list.querySelectorAll('[aria-pressed=true]')].map((star) => list.rowOf(star)?.key);
const pinnedDay = (list) => list.querySelector('[pinned]')?.textContent.trim();

async function showsDayHeaders(list) {
  await list.scrollToIndex(104);
  const firstDay = () => list.rowOf(rowAt(list, 104))?.item?.day;
  await until(() => firstDay() && pinnedDay(list) === firstDay(), 'the day of the top row to be pinned');
}

async function starsOneMessage(list) {
  await click(starOf(list, 2));
  await until(() => starred(list).length, 'a star');
  await list.scrollToIndex(5000);
  await until(() => rowAt(list, 5001)?.textContent.trim(), 'rows far away');
  expect(starred(list).filter((key) => key !== 1)).to.eql([]);
  await list.scrollToIndex(0);
  await until(() => messageRow(list, 2), 'the starred message');
  expect(starred(list)).to.eql([1]);
}

async function archivesSelection(list, page) {
  const button = page.querySelector('#archive');
  await click(messageRow(list, 1).querySelector('span'));
  await keyboard.down('Shift');
  await click(messageRow(list, 3).querySelector('span'));
  await keyboard.up('Shift');
  expect([[...list.selectedKeys], button.disabled]).to.eql([[0, 1, 2], false]);
  await click(button);
  await until(() => ![1, 2, 3].some((number) => messageRow(list, number)), 'three messages to leave');
  expect([Boolean(messageRow(list, 4)), list.selectedKeys.size, button.disabled]).to.eql([true, 0, true]);
}

async function archivesBySwipe(list) {
  await dragBy(messageRow(list, 2).querySelector('b'), 0.6 * list.clientWidth, 0);
  expect(list.querySelector('[slot=swipe-end]').offsetHeight).to.be.above(0);
  await mouse.up();
  await until(() => !messageRow(list, 2), 'the swiped message to leave');
  await atRest(list);
  await click(messageRow(list, 1).querySelector('span'));
  await press('Delete');
  await until(() => !messageRow(list, 1), 'the deleted message to leave');
  expect(Boolean(messageRow(list, 3))).to.equal(true);
}

describe('the tutorial', () => {
  it(
    'shows 10,000 messages with a few dozen elements after step 1',
    afterStep(1, async (list) => {
      await list.scrollToIndex(9999);
      expect(Boolean(messageRow(list, 10_000))).to.equal(true);
      expect(shownRows(list).length).to.be.below(100);
    }),
  );

  const features = [
    [2, 'pins the day', showsDayHeaders],
    [3, 'stars a message', starsOneMessage],
    [4, 'archives a selection', archivesSelection],
    [5, 'archives by a swipe and by Delete', archivesBySwipe],
  ];
  for (const [step, name, test] of features) {
    it(`${name} after step ${step}`, afterStep(step, test));
    it(`still ${name} with paging`, afterStep(6, test));
  }

  it(
    'shows placeholders after a jump, and skips the pages in between',
    afterStep(6, async (list) => {
      await list.scrollToIndex(5000);
      expect(list.querySelectorAll('[placeholder]').length).to.be.above(0);
      await until(() => rowAt(list, list.range.last), 'the page to arrive');
      expect(list.range.first).to.be.above(4900);
      expect(list.pager.snapshot().length).to.be.below(500);
    }),
  );

  const failToSave = (files) => ({
    ...files,
    'server.js': files['server.js'].replace(/messages = messages\.map.*/, "throw new Error('Refused');"),
  });
  it(
    'takes a star back when the server refuses it',
    afterStep(
      6,
      async (list) => {
        const seen = [];
        const star = starOf(list, 2);
        new MutationObserver(() => seen.push(star.ariaPressed)).observe(star, { attributeFilter: ['aria-pressed'] });
        await click(star);
        await until(() => seen.includes('true') && seen.at(-1) === 'false', 'the star to come and go');
        expect(starred(list)).to.eql([]);
      },
      failToSave,
    ),
  );
});
