import { until } from '../support/list.js';

/** Collects each line that the lists' live region is given from now on. */
export function recordAnnouncements() {
  const lines = [];
  new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (!target.matches?.('[aria-live=polite]')) continue;
      for (const { data } of addedNodes) lines.push(...data.trim().split('\n'));
    }
  }).observe(document.body, { subtree: true, childList: true });
  return { lines, heard: (line) => until(() => lines.includes(line), `"${line}"`) };
}
