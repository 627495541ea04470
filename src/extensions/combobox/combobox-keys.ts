import type { ListContext } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { isTab } from '../common/is-tab.js';
import { indexForKey } from '../keyboard/index-for-key.js';
import type { ActiveOption } from './active-option.js';
import type { Field } from './field.js';
import { outlookOf, selectedIndex } from './options.js';

export interface KeyParts<Item> {
  readonly list: ListContext<Item>;
  readonly input: Field;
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
  /** The keys that were pressed while a filter or a load was still at work. They are meant for its result. */
  #waiting: KeyboardEvent[] = [];

  constructor(private readonly parts: KeyParts<Item>) {}

  onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || event.keyCode === IME_KEY) return;
    if (this.#handle(event)) event.preventDefault();
    const { list, active } = this.parts;
    // A placeholder loads only while it is in view.
    if (this.#waiting.length && active.row) void list.scrollToIndex(active.row.index, { align: 'nearest' });
  }

  /** Acts on the waiting keys, once the options are there. If they fail to load, the keys are dropped. */
  resume(): void {
    const { list, active } = this.parts;
    if (outlookOf(list.items, active.row) === 'failed') this.forgetWaiting();
    // A key that still cannot act waits again, and so do those after it.
    for (const event of this.#waiting.splice(0)) this.#handle(event);
  }

  forgetWaiting(): void {
    this.#waiting = [];
  }

  /** Returns whether the key was used. */
  #handle(event: KeyboardEvent): boolean {
    const { list, input, active, isOpen, open, close } = this.parts;
    const { key, altKey } = event;
    if (isTab(event)) close();
    if (CARET_KEYS.includes(key)) {
      active.set(undefined);
      this.forgetWaiting();
    }
    if (event.ctrlKey || event.metaKey || event.shiftKey) return false;
    if (key === 'Escape' || (key === 'ArrowUp' && altKey)) return close();

    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    const direction = key === 'ArrowDown' || key === 'PageDown' ? 1 : -1;
    if (isArrow && (altKey || !movesCaret(input, direction))) open();
    if (altKey) return isArrow;
    const isMove = (isArrow || key === 'PageDown' || key === 'PageUp') && isOpen();
    if (!isMove && key !== 'Enter') return false;
    list.host.performUpdate();
    if (this.#waiting.length || this.#isEarly(key)) this.#waiting.push(event);
    else if (key === 'Enter') return this.#choose(event);
    else if (!list.items.length) return (key === 'ArrowDown' && this.#pressLoadButton()) || !isTextArea(input);
    else this.#move(event, direction);
    return true;
  }

  /** Enter needs the active option's item. The other keys move over placeholders, but need options to start among. */
  #isEarly(key: string): boolean {
    const { items } = this.parts.list;
    const { row } = this.parts.active;
    const needsOptions = key === 'Enter' ? row?.placeholder : !row || items.ready;
    return !!needsOptions && outlookOf(items, row) === 'coming';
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
    if (!row) active.moveTo(selectedIndex(list) ?? edge, direction);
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
}

/** Whether Up or Down has a use in the field itself: in a text area, while there is text on that side of the caret. */
function movesCaret(field: Field, direction: number): boolean {
  return isTextArea(field) && (direction > 0 ? field.selectionStart! < field.value.length : field.selectionEnd! > 0);
}

const isTextArea = ({ localName }: Field): boolean => localName === 'textarea';
