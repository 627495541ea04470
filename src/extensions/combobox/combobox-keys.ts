import type { ListContext } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { isTab } from '../common/is-tab.js';
import { indexForKey } from '../keyboard/index-for-key.js';
import type { ActiveOption } from './active-option.js';

export interface KeyParts<Item> {
  readonly list: ListContext<Item>;
  readonly active: ActiveOption<Item>;
  isOpen(): boolean;
  open(): void;
  /** Returns whether there was anything to close. */
  close(): boolean;
}

/** These keys move the caret, which means that the user is editing the text again. */
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** The `keyCode` of a key that an input method has used. Safari sends it after the composition has ended. */
const IME_KEY = 229;

/** The keys of the APG's editable combobox. */
export class ComboboxKeys<Item> {
  /** The keys that were pressed while a filter was still at work. They are meant for its result. */
  #waiting: KeyboardEvent[] = [];

  constructor(private readonly parts: KeyParts<Item>) {}

  onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || event.keyCode === IME_KEY) return;
    if (this.#handle(event)) event.preventDefault();
  }

  /** Acts on the waiting keys, if the items are ready. */
  resume(): void {
    if (!this.parts.list.items.ready) for (const event of this.#waiting.splice(0)) this.#handle(event);
  }

  forgetWaiting(): void {
    this.#waiting = [];
  }

  /** Returns whether the key was used. */
  #handle(event: KeyboardEvent): boolean {
    const { list, active, isOpen, open, close } = this.parts;
    const { key, altKey } = event;
    if (isTab(event)) close();
    if (CARET_KEYS.includes(key)) active.set(undefined);
    if (event.ctrlKey || event.metaKey || event.shiftKey) return false;
    if (key === 'Escape' || (key === 'ArrowUp' && altKey)) return close();

    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (isArrow) open();
    if (altKey) return isArrow;
    const isPageKey = (key === 'PageDown' || key === 'PageUp') && isOpen();
    if (!isArrow && !isPageKey && key !== 'Enter') return false;
    list.host.performUpdate();
    if (this.#waiting.length || (list.items.ready && key !== 'Enter')) this.#waiting.push(event);
    else if (key === 'Enter') return this.#choose(event);
    else this.#move(event, key.endsWith('Down') ? 1 : -1);
    return true;
  }

  #choose(event: KeyboardEvent): boolean {
    const { list, active, close } = this.parts;
    const { row } = active;
    if (!row) close();
    else if (row.placeholder) this.#pressLoadButton();
    else list.click(row, event);
    return !!row;
  }

  #move(event: KeyboardEvent, direction: number): void {
    const { list, active } = this.parts;
    const { row } = active;
    const { length } = list.items;
    const edge = direction > 0 ? 0 : length - 1;
    if (!row) active.moveTo(this.#selectedIndex() ?? edge, direction);
    else active.moveTo(indexForKey(list, row, event) ?? row.index, direction);
    const isPastEdge = active.row === row && event.key.startsWith('Arrow');
    if (!isPastEdge || (direction > 0 && this.#pressLoadButton())) return;
    if (!traitsOf(list.host).isTotalUnknown && !event.repeat) active.moveTo(edge, direction);
  }

  /** Presses the list's Retry or Load more button, which the focus cannot reach. Returns false if it shows none. */
  #pressLoadButton(): boolean {
    const { root, host } = this.parts.list;
    const buttons = [root, ...host.querySelectorAll(':scope > [slot]')].flatMap((box) => [
      ...box.querySelectorAll<HTMLElement>('[data-action=load], [data-action=retry]'),
    ]);
    const button = buttons.find((each) => each.getClientRects().length);
    button?.click();
    return !!button;
  }

  #selectedIndex(): number | undefined {
    const { list } = this.parts;
    const [key] = (list.host as { selectedKeys?: Iterable<unknown> }).selectedKeys ?? [];
    const index = key === undefined ? -1 : list.indexOfKey(key);
    return index < 0 ? undefined : index;
  }
}
