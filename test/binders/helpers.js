import { fixtureSync } from '@open-wc/testing';
import { createList, record, renderedRows } from '../support/list.js';

/** A binder that shows `label: name` in a row of 40 px, and logs each call as `[method, view, row]`. */
export function spyBinder(label = 'row', overrides = {}) {
  const calls = [];
  return {
    calls,
    count: (method) => calls.filter(([name]) => name === method).length,
    /** The `row` of the latest bind for a key. */
    rowFor: (key) => calls.findLast(([name, , row]) => name === 'bind' && row.key === key)[2],
    create() {
      const view = document.createElement('div');
      view.style.height = '40px';
      calls.push(['create', view]);
      return view;
    },
    bind(item, view, row) {
      calls.push(['bind', view, row]);
      view.textContent = `${label}: ${item.name ?? item.id ?? item}`;
    },
    unbind: (view, row) => calls.push(['unbind', view, row]),
    destroy: (view) => calls.push(['destroy', view]),
    ...overrides,
  };
}

export const numbered = (count, extra = () => ({})) => Array.from({ length: count }, (_, id) => ({ id, ...extra(id) }));

/** Mounts a list with `[type, binder]` pairs. Its `binder-error`s are collected in `errors` from the start. */
export async function mount({ register = [], ...options }) {
  const list = createList({ binder: null, ...options });
  for (const [type, binder] of register) list.binders.register(type, binder);
  const errors = record(list, 'binder-error');
  fixtureSync('<div></div>').append(list);
  await list.updateComplete;
  return { list, errors };
}

export const mountWith = (binder, items, options) => mount({ register: [['*', binder]], items, ...options });

export const texts = (list) => renderedRows(list).map(({ element }) => element.textContent.trim());

export const viewAt = (list, index) => renderedRows(list).find((row) => row.index === index).element.firstElementChild;

export const messagesOf = (errors) => errors.map(({ error }) => error.message);

export async function assign(list, properties) {
  await Object.assign(list, properties).updateComplete;
}

/** Keeps the console's warnings for each test of the suite that calls it, in the array that it returns. */
export function collectWarnings() {
  const { warn } = console;
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => (console.warn = warn));
  return warnings;
}
