import type { Extension } from '../../contract/extension.js';
import { elementsIn } from '../../contract/elements-in.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { message, type MessageOptions } from '../common/interaction-messages.js';
import { isHidden } from '../common/is-hidden.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { announceSoon } from './announce.js';
import { AppendedKeys } from './appended-keys.js';
import { spokenText } from './spoken-text.js';

/** The options of `announceLog()`. Each is read when it is needed, so it may change. */
export interface LogOptions<Item> extends MessageOptions, TextOptions<Item> {}

/** A row is spoken once its text has stayed the same for this many ms. */
const SETTLE_TIME = 150;

/** A row without any text is given up after this many ms, unless it is busy. */
const MAX_EMPTY_TIME = 60_000;

/** When more items than this are waiting, only their number is spoken. */
const MAX_WAITING = 50;

interface Waiting<Item> {
  readonly since: number;
  row?: ListRow<Item>;
  text?: string;
}

/**
 * Announces to screen readers, once, each item that is appended to a `role="log"` list. Without it, they would read
 * every row that scrolling renders. `<binder-list>` adds it for that role.
 */
export function announceLog<Item>(options: LogOptions<Item> = {}): Extension<Item> {
  let list: ListContext<Item>;
  let appended: AppendedKeys<Item>;
  /** The items that are still to be spoken, by key. */
  const waiting = new Map<unknown, Waiting<Item>>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function add(keys: readonly unknown[]): void {
    if (list.host.getAttribute('aria-live') === 'off') return;
    if (waiting.size + keys.length > MAX_WAITING) {
      return announceSoon(list.host, () => message(options, 'newItems', { count: keys.length }));
    }
    for (const key of keys) waiting.set(key, { since: performance.now() });
    if (waiting.size) timer ??= setTimeout(speakSettled);
  }

  function speakSettled(): void {
    list.host.performUpdate();
    for (const [key, entry] of list.items.ready ? [] : waiting) {
      const text = settledText(key, entry);
      if (text !== undefined) waiting.delete(key);
      if (text) announceSoon(list.host, () => text);
    }
    timer = waiting.size ? setTimeout(speakSettled, SETTLE_TIME) : undefined;
  }

  /** Nothing if the item has to wait. It is rendered for its text, however far the list is scrolled back. */
  function settledText(key: unknown, entry: Waiting<Item>): string | undefined {
    const index = list.indexOfKey(key, list.items.length - 1);
    if (index < 0 || isHidden(list.host)) return '';
    const { element } = (entry.row = list.render(index));
    const before = entry.text;
    const text = (entry.text = options.textOf ? textAt(list, options, index) : spokenText(element));
    const isBusy = elementsIn(element).some((each) => each.getAttribute('aria-busy') === 'true');
    const mayGetText = !text && performance.now() - entry.since < MAX_EMPTY_TIME;
    return isBusy || mayGetText || text !== before ? undefined : text;
  }

  return {
    name: 'log',
    setUp(context): void {
      list = context;
      appended = new AppendedKeys(list);
      list.content.setAttribute('aria-live', 'off');
      list.itemsChanged();
    },
    connected(signal): void {
      signal.addEventListener('abort', () => {
        waiting.clear();
        clearTimeout(timer);
        timer = undefined;
      });
    },
    afterPass({ itemsChanged }): void {
      if (itemsChanged) add(appended.take());
    },
    retains: (row) => waiting.get(row.key)?.row === row,
    tearDown: () => list.content.removeAttribute('aria-live'),
  };
}
