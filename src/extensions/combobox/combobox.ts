import { css } from '@lit/reactive-element';
import { expect } from '../../contract/expect.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { announceSoon, liveRegionFor } from '../accessibility/announce.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { spokenText } from '../accessibility/spoken-text.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { selectionModeOf } from '../common/selection-mode.js';
import { setAttribute } from '../common/set-attribute.js';
import { GroupHeaders } from '../selection/group-headers.js';
import { ActiveOption } from './active-option.js';
import { ComboboxKeys } from './combobox-keys.js';
import { enterText, labelCombobox, type Field } from './field.js';
import { isRefused, outlookOf, selectedIndex } from './options.js';
import { Popup } from './popup.js';

/** The options of `combobox()`. */
export interface ComboboxOptions {
  /** The text field that keeps the focus. */
  readonly input: Field;
}

const styles = css`
  ::slotted(binder-item) {
    cursor: default;
  }
  ::slotted(binder-item[active]) {
    outline: 2px solid var(--binder-list-accent, #2f6fde);
    outline-offset: -2px;
  }
`;

/**
 * Makes the list the options of a text field, as in the ARIA combobox pattern. The focus stays in the field, whose
 * arrow keys move the active option, and Enter sends `item-click`. Filtering the options is up to the app.
 */
export function combobox<Item>(options: ComboboxOptions): Extension<Item> {
  const input = options?.input;
  expect(input?.matches?.('input, textarea'), 'the input of combobox()', 'an <input> or a <textarea>', input);
  let list: ListContext<Item>;
  let popup: Popup;
  let active: ActiveOption<Item>;
  let keys: ComboboxKeys<Item>;
  /** Makes sticky rows the labels of groups. A list with a selection has that done already. */
  let headers: GroupHeaders<Item>;
  let textBeforeClick = '';
  let isEnteringText = false;
  let wasEmpty = false;
  /** The list was opened without typing, and is yet to scroll to its selected option. */
  let seeksSelected = false;

  function showState(): void {
    const { isOpen } = popup;
    setAttribute(input, 'aria-expanded', String(isOpen));
    if (isOpen) return;
    startOver();
    wasEmpty = false;
  }

  /** Forgets what the user was heading for among the options. */
  function startOver(): void {
    active.set(undefined);
    keys.forgetWaiting();
    seeksSelected = false;
  }

  function open(): void {
    if (input.disabled || popup.isOpen) return;
    popup.open();
    seeksSelected = true;
    // The list has to see that it is displayed before a key can move through its rows.
    list.requestPass();
    showState();
  }

  function close(): boolean {
    const wasOpen = popup.close();
    startOver();
    showState();
    return wasOpen;
  }

  function onInput(): void {
    if (isEnteringText) return;
    open();
    startOver();
    void list.scrollToIndex(0);
  }

  function showSelected(): void {
    if (!seeksSelected || outlookOf(list.items) !== 'here') return;
    seeksSelected = false;
    const index = selectedIndex(list);
    if (index !== undefined && !active.row) void list.scrollToIndex(index, { align: 'center' });
  }

  function choose(row: ListRow<Item>): void {
    const { index } = row;
    if (traitsOf(list.host).labels?.has(index) || isRefused(list, row) || selectionModeOf(list) === 'multiple') return;
    const text = textAt(list, list.host as TextOptions<Item>, index);
    close();
    // A listener may have put a text of its own in the field.
    if (input.value !== textBeforeClick) return;
    isEnteringText = true;
    enterText(input, text);
    isEnteringText = false;
  }

  /** A screen reader that stays in the field would never come to the `empty` slot. */
  function announceIfEmpty(): void {
    const isEmpty = (): boolean => !list.items.length && !list.items.pending && popup.isOpen;
    const emptyText = (): string => spokenText(list.root.querySelector('slot[name=empty]')!);
    if (isEmpty() && !wasEmpty) announceSoon(list.host, () => isEmpty() && emptyText());
    wasEmpty = isEmpty();
  }

  return {
    name: 'combobox',
    styles,
    setUp(context): void {
      list = context;
      const { host, signal } = list;
      popup = new Popup(host, input);
      active = new ActiveOption(list, input);
      keys = new ComboboxKeys({ list, input, active, isOpen: () => popup.isOpen, open, close });
      headers = new GroupHeaders(list, () => false);
      traitsOf(host).isControlledByField = true;
      host.addEventListener('item-click', () => (textBeforeClick = input.value), { signal, capture: true });
    },
    connected(signal): void {
      const { host } = list;
      labelCombobox(input, host, signal);
      popup.follow(signal, showState);
      input.addEventListener('keydown', (event) => keys.onKeyDown(event as KeyboardEvent), { signal });
      input.addEventListener('input', onInput, { signal });
      input.addEventListener('click', open, { signal });
      input.addEventListener('focus', () => liveRegionFor(host), { signal });
      input.addEventListener('blur', close, { signal });
      // A press on an option or on the scrollbar would take the focus from the field.
      (popup.element ?? host).addEventListener('mousedown', (event) => event.preventDefault(), { signal });
      signal.addEventListener('abort', () => {
        close();
        input.removeAttribute('aria-expanded');
      });
      showState();
    },
    beforePass({ itemsChanged }): void {
      traitsOf(list.host).labels ??= headers;
      if (itemsChanged) headers.forgetCount();
    },
    rowClicked: choose,
    retains: (row) => row === active.row,
    rowDetached(row): void {
      active.detach(row);
      headers.detach(row);
      row.element.removeAttribute('aria-disabled');
    },
    afterPass(): void {
      if (traitsOf(list.host).labels === headers) headers.hideLabels();
      for (const row of list.rows) setAttribute(row.element, 'aria-disabled', isRefused(list, row) && 'true');
      active.follow();
      showState();
      showSelected();
      announceIfEmpty();
      queueMicrotask(() => keys.resume());
    },
    tearDown(): void {
      const traits = traitsOf(list.host);
      traits.isControlledByField = false;
      if (traits.labels === headers) traits.labels = undefined;
      list.itemsChanged();
    },
  };
}
