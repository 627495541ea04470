// Everyday actions on a million items. Each prepares a list, and returns the step that is timed.
import { createApp, h, ref } from 'vue';
import { BinderList as VueList } from '../../dist/frameworks/vue/index.js';
import { findInPage, printAll, treeItems } from '../../dist/index.js';

const COUNT = 1_000_000;
const DEEP = 900_000;

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const isEven = ({ rank }) => rank % 2 === 0;
const most = ({ rank }) => rank % 10 !== 9;
let list;
let usesStrings;

const entry = (rank, type = 'plain') => ({ id: usesStrings ? `key-${rank}` : rank, rank, type, name: `Entry ${rank}` });
const entries = (isSpecial) =>
  Array.from({ length: COUNT }, (_, rank) => entry(rank, isSpecial?.(rank) ? 'special' : 'plain'));

function binder(options) {
  return {
    create: () => Object.assign(document.createElement('div'), { style: 'height: 30px' }),
    bind: (item, view, row) => void (view.textContent = row.state.text = item.name),
    ...options,
  };
}

/** Waits for the pass, and for whatever the list goes on doing in slices. */
async function settled() {
  await list.updateComplete;
  for (let count = 0; count < 6; count++) await frame();
}

async function mount(properties, isSpecial, special) {
  list = Object.assign(document.createElement('binder-list'), { style: 'height: 600px', ...properties });
  const [plain, other] = [binder(), binder(special)];
  if (usesStrings) list.binders.register('*', (item) => (item.type === 'plain' ? plain : other));
  else list.binders.register('plain', plain).register('special', other);
  list.items = entries(isSpecial);
  document.body.append(list);
  await settled();
}

async function mountInVue(keys) {
  const items = entries();
  const bound = ref(keys);
  const props = { items, selection: 'multiple', style: 'height: 600px' };
  props['onUpdate:selectedKeys'] = (value) => (bound.value = value);
  const row = ({ item }) => h('div', { style: 'height: 30px' }, item.name);
  createApp(() => h(VueList, { ...props, selectedKeys: bound.value }, { default: row })).mount(document.body);
  list = document.querySelector('binder-list');
  await settled();
}

function rowAt(index) {
  return [...list.querySelectorAll('binder-item')].find((row) => list.rowOf(row)?.index === index);
}

const click = (index, init) => () => {
  rowAt(index).focus();
  rowAt(index).dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, ...init }));
};
const press = (key, init) => () => {
  if (!list.contains(document.activeElement)) list.focus();
  const options = { key, bubbles: true, cancelable: true, composed: true, ...init };
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', options));
};
const goTo = (index) => () => list.scrollToIndex(index);
const assign = (name, valueOf) => () => void (list[name] = valueOf());
/** The second step runs in the next task, before any work in slices has ended. */
const soonAfter = (first, second) => async () => {
  first();
  await new Promise((resolve) => setTimeout(resolve));
  second();
};

const shift = { shiftKey: true };
const selectAll = press('a', { ctrlKey: true });
const toggle = (index) => click(index, { ctrlKey: true });
const filter = assign('filter', () => most);
const insert = () => list.insertItems(5, [entry(COUNT)]);
const remove = () => list.removeItems(5);
const move = () => list.moveItem(5, 800_000);
const replace = () => list.replaceItem(5, entry(COUNT));

const plain = () => mount();
const selectable = () => mount({ selection: 'multiple' });
const restricted = () => mount({ selection: 'multiple', canSelect: isEven });
const filtered = () => mount({ filter: most });
const sticky = () => mount({}, (rank) => rank === 0, { sticky: true });
const gridOf = (isWide) => () => mount({ layout: 'grid', columns: 4 }, isWide, { span: 2 });
const grid = gridOf((rank) => Math.sin(rank * rank) > 0.9);
/** Every seven items fill two lines exactly, so lines that are out of step stay so, and all have to be counted. */
const regularGrid = gridOf((rank) => rank % 7 === 0);

let prepared;
const prepare = (make) => () => void (prepared = make());
const allKeys = () => list.items.map(({ id }) => id);

function shuffled() {
  const items = list.items.slice();
  for (let at = items.length, seed = 1; at--;) {
    const other = (seed = (seed * 48_271) % 2_147_483_647) % (at + 1);
    [items[at], items[other]] = [items[other], items[at]];
  }
  return items;
}

async function visitManyRows() {
  for (let page = 1; page < 60; page++) await list.scrollToIndex(page * 100);
}

/** Resolves once the text for the find bar ends with the last item that it can hold. */
async function findable() {
  const { name } = list.items[399_999];
  while (!list.shadowRoot.getElementById('find').lastChild?.textContent.endsWith(`${name}\n`)) await frame();
}
const addFind = () => (list.use(findInPage()), findable());
const insertAndFind = () => (insert(), findable());

async function selectText() {
  const first = rowAt(0).firstChild;
  getSelection().collapse(first);
  await frame();
  await list.scrollToIndex(9_999);
  getSelection().setBaseAndExtent(first, 0, rowAt(9_999).firstChild, 1);
}
/** Only the list's own share is timed: it renders the rows, which the browser would then copy or print. */
const send = (type) => () => document.dispatchEvent(new Event(type, { bubbles: true }));

let tree;

/** One root has all the items as its children. */
async function mountTree() {
  await mount();
  const children = list.items;
  tree = treeItems({ childrenOf: ({ rank }) => (rank < 0 ? children : undefined) });
  list.use(tree);
  list.items = [entry(-1)];
}
const openRoot = () => tree.expand(list.items[0].id);

/** The last step of each is timed. */
export const actions = {
  'Select all': [selectable, selectAll],
  'Select all, one selected': [selectable, click(5), selectAll],
  'Select all, three selected': [selectable, click(9), toggle(2), toggle(5), selectAll],
  'Select all, all but one selected': [selectable, click(5), selectAll, toggle(2), selectAll],
  'Select all with canSelect': [restricted, goTo(DEEP), selectAll],
  'Select all again after a shuffle': [selectable, selectAll, assign('items', shuffled), selectAll],
  'All selected: toggle': [selectable, selectAll, toggle(5)],
  'All selected: click': [selectable, selectAll, click(5)],
  'All selected: Shift+click': [selectable, selectAll, goTo(DEEP), click(DEEP + 5, shift)],
  'All selected: Shift+End': [selectable, selectAll, press('End', shift)],
  'All selected: Shift+Home': [selectable, selectAll, press('End'), press('Home', shift)],
  'All selected: Escape': [selectable, selectAll, press('Escape')],
  'All selected: removeItems': [selectable, selectAll, remove],
  'Shift+End': [selectable, click(5), press('End', shift)],
  'Shift+End, then Shift+Up': [selectable, click(5), press('End', shift), press('ArrowUp', shift)],
  'Shift+End, then halve the range': [selectable, click(5), press('End', shift), goTo(500_000), click(500_005, shift)],
  'Assign a Set of keys': [selectable, prepare(() => new Set(allKeys())), assign('selectedKeys', () => prepared)],
  'Assign an array of keys': [selectable, prepare(allKeys), assign('selectedKeys', () => prepared)],
  'Assign an earlier selectedKeys': [
    selectable,
    selectAll,
    prepare(() => list.selectedKeys),
    press('Escape'),
    assign('selectedKeys', () => prepared),
  ],
  'Vue, bound Set: select all': [() => mountInVue(new Set()), selectAll],
  'Vue, bound Set: toggle': [() => mountInVue(new Set()), selectAll, toggle(5)],
  'Vue, bound array: select all': [() => mountInVue([]), selectAll],
  'Vue, bound array: toggle': [() => mountInVue([]), selectAll, toggle(5)],
  insertItems: [plain, insert],
  moveItem: [plain, move],
  'removeItems, pruning row.state': [plain, visitManyRows, remove],
  'Set a filter': [plain, filter],
  'Clear a filter': [filtered, goTo(800_000), assign('filter', () => undefined)],
  'Filtered: insertItems': [filtered, insert],
  'Filtered: removeItems': [filtered, remove],
  'Filtered: moveItem': [filtered, move],
  'Filtered: replaceItem': [filtered, replace],
  'Edit while the first filter runs': [plain, soonAfter(filter, remove)],
  'Edit while new items are filtered': [
    filtered,
    goTo(800_000),
    prepare(() => list.items.slice(1)),
    soonAfter(
      assign('items', () => prepared),
      () => list.removeItems(800_005),
    ),
  ],
  'Sticky group: jump': [sticky, goTo(DEEP)],
  'Sticky group: edit': [sticky, goTo(DEEP), insert],
  'Grid with spans: jump': [grid, goTo(DEEP)],
  'Grid with spans: edit': [grid, goTo(DEEP), insert],
  'Grid with spans that fill whole lines: jump': [regularGrid, goTo(DEEP)],
  'Type-ahead with no match': [selectable, press('z')],
  scrollToKey: [plain, () => list.scrollToKey(list.items.at(-1).id)],
  Reverse: [plain, goTo(100), prepare(() => list.items.toReversed()), assign('items', () => prepared)],
  Shuffle: [plain, goTo(100), prepare(shuffled), assign('items', () => prepared)],
  'findInPage: build the text': [plain, addFind],
  'findInPage: insertItems': [plain, addFind, insertAndFind],
  'Copy 10,000 rows': [plain, selectText, send('copy')],
  'Print 2,000 rows': [plain, () => list.use(printAll()), send('beforeprint')],
  'Tree: open a node': [mountTree, openRoot],
  'Tree: close a node': [mountTree, openRoot, goTo(DEEP), () => tree.collapse(list.items[0].id)],
  'Tree: set a filter': [mountTree, filter],
  End: [selectable, press('End')],
};

/** Runs all but the last step of an action. With `strings`, keys are strings and a selector chooses the binders. */
export async function setUp(name, strings) {
  usesStrings = strings;
  for (const step of actions[name].slice(0, -1)) {
    await step();
    await settled();
  }
}

/** Runs the last step of an action, in a task of its own. */
export async function act(name) {
  await new Promise((resolve) => setTimeout(resolve));
  performance.mark('action');
  await actions[name].at(-1)();
  await settled();
}
