// Opens whole pages in an iframe, and collects what goes wrong in them.
import { fixtureSync } from '@open-wc/testing';

/** Adds a line to `problems` for each uncaught error, file that fails to load and `binder-error` in a window. */
export function collectProblems(view, problems) {
  const note = (type, describe) => view.addEventListener(type, (event) => problems.push(describe(event)), true);
  note('error', ({ message, target }) => message ?? `${target.src || target.href || 'A module'} did not load`);
  note('unhandledrejection', ({ reason }) => `Unhandled rejection: ${reason}`);
  note('binder-error', ({ detail }) => detail.error.message);
}

export function createFrame({ width = 880, height = 800 } = {}) {
  return fixtureSync(`<iframe title="Page" style="border: 0; width: ${width}px; height: ${height}px"></iframe>`);
}

/** The rows of a list that take up room. */
export function shownRows(list) {
  return [...list.querySelectorAll(':scope > binder-item')].filter((row) => list.rowOf(row) && row.offsetHeight > 0);
}
