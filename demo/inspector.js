// Shows what the list on the cities page is doing.
import { element } from './element.js';
import { addLine } from './log.js';
import { exact } from './text.js';

const DESCRIPTIONS = {
  'item-click': ({ item, index }) => `${item.name}, index ${index}`,
  'item-long-press': ({ item, index }) => `${item.name}, index ${index}`,
  'item-action': ({ action, item }) => `${action}: ${item.name}`,
  'range-change': ({ first, last }) => `${first} to ${last}`,
  'items-change': ({ items }) => `${exact(items.length)} items`,
  'binder-error': ({ error }) => error.message,
};

/** Counts through an extension, which is how the list's own features watch it too. */
export function showCounts(list) {
  let context;
  let elements = 0;
  let binds = 0;
  list.use({
    setUp: (given) => (context = given),
    rowCreated: () => elements++,
    rowBound: () => binds++,
    afterPass() {
      const counts = { items: context.items.length, elements, binds };
      for (const [id, count] of Object.entries(counts)) {
        document.getElementById(id).textContent = exact(count);
      }
    },
  });
}

export function logEvents(list) {
  const log = document.querySelector('#log');
  for (const [type, describe] of Object.entries(DESCRIPTIONS)) {
    list.addEventListener(type, ({ detail }) => {
      // A scroll would otherwise push everything else out of the log.
      if (type === 'range-change' && log.querySelector('code')?.textContent === type) log.firstElementChild.remove();
      addLine(log, element('code', {}, type), ' ', describe(detail));
    });
  }
}
