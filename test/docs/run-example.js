import { collectProblems, createFrame, shownRows } from '../support/frame.js';
import { frames, until } from '../support/list.js';
import { bundle, imports, moduleUrl } from './entry-points.js';
import { fixtures, sampleItems } from './fixtures.js';
import { isComplete } from './markdown.js';

const withBundle = (code) => code.replace(/(?<=['"])[^'"\s]*binder-list\.min\.js/g, bundle);

const PLAIN_LIST = '<binder-list style="max-height: 400px"></binder-list>';
/** In a `js` block, an indented assignment is in a callback, and may never run. */
const BRINGS_ITEMS = /^\w+\.(items|pager) = |\.items\(/m;
const BRINGS_BINDER = /\.register\(|\.binder\(|\.binders = /;

/** Starts a page in which the library's entry points can be imported. Write its markup, and then close `page`. */
export function startPage() {
  const { contentWindow: view, contentDocument: page } = createFrame();
  const problems = [];
  page.open();
  collectProblems(view, problems);
  page.write(`<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script><body>`);
  return { view, page, problems };
}

/** Runs an example in a page of its own, and resolves to what went wrong there. */
export async function runExample(example) {
  const { view, page, problems } = startPage();
  const lists = () => [...page.querySelectorAll('body binder-list:not(binder-item *)')];
  try {
    await (isComplete(example.html) ? runAsWritten(view, example) : runWithFixtures(view, example, lists));
    for (const list of lists()) if (list.popover) list.showPopover();
    const showRows = () => until(() => problems.length || lists().every(hasRows), 'every list to show rows');
    await showRows();
    if (problems.length) return problems;
    // Much of what an example sets up runs only once the list is used.
    for (const list of lists()) await list.scrollToIndex(Number.MAX_SAFE_INTEGER);
    await frames(3);
    await showRows();
    if (lists().some(lacksHeight)) problems.push('A list has no height, so it would grow with its items.');
  } catch (error) {
    problems.push(String(error));
  }
  return problems;
}

function runAsWritten(view, { html }) {
  const loaded = new Promise((resolve) => view.addEventListener('load', resolve));
  view.document.write(withBundle(html));
  view.document.close();
  return loaded;
}

async function runWithFixtures(view, { html = '', js = '' }, lists) {
  const importThere = (url) => view.eval(`import(${JSON.stringify(url)})`);
  const library = await importThere(bundle);
  // An example that imports anything has to import all that it uses.
  Object.assign(view, /\bimport\b/.test(js) ? {} : library, fixtures(library));
  view.document.write(html.includes('<binder-list') ? html : html + PLAIN_LIST);
  view.document.close();
  view.list = lists()[0];
  await withMissingParts(lists(), js, library, () => importThere(moduleUrl(js)));
}

const hasRows = (list) => shownRows(list).some((row) => !row.hasAttribute('placeholder'));

/** An example may have too few items to show this, so the list is given more content than any window holds. */
function lacksHeight(list) {
  if (list.scroller === 'ancestor' || list.orientation === 'horizontal') return false;
  list.insertAdjacentHTML('beforeend', '<div slot="footer" style="height: 5000px"></div>');
  const grew = list.offsetHeight >= 5000;
  list.lastChild.remove();
  return grew;
}

/** Runs an example, and gives its lists the items and the binder that it does not bring. */
async function withMissingParts(lists, source, { litBinder }, run) {
  const giveItems = (list) => BRINGS_ITEMS.test(source) || (list.items = sampleItems(templateTypesOf(list)));
  if (BRINGS_BINDER.test(source)) {
    // Items that come before their binder would be reported.
    await run();
    return lists.forEach(giveItems);
  }
  const binder = litBinder((item) => `Item ${item.id}`);
  for (const list of lists) if (!templateTypesOf(list).length) list.binders.register('*', binder);
  lists.forEach(giveItems);
  await run();
}

function templateTypesOf(list) {
  const types = [...list.querySelectorAll(':scope > template')].map(({ dataset }) => dataset.type);
  return types.filter((type) => type !== 'placeholder' && type !== 'load-state');
}
