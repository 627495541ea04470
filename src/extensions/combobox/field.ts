import { authorRoleOf } from '../accessibility/list-traits.js';
import { spokenText } from '../accessibility/spoken-text.js';
import { setAttribute, setDefault } from '../common/set-attribute.js';
import { link } from './link-by-id.js';

export type Field = HTMLInputElement | HTMLTextAreaElement;

const FIELD_ATTRIBUTES = { role: 'combobox', 'aria-autocomplete': 'list', autocomplete: 'off' };

/** Gives a field and its list the roles of a combobox, until `signal` aborts. The list takes the field's name. */
export function labelCombobox(input: Field, list: HTMLElement, signal: AbortSignal): void {
  const name = input.ariaLabel ?? [...(input.ariaLabelledByElements ?? input.labels ?? [])].map(textOfLabel).join(' ');
  const attributes = new Map<Element, Record<string, string | false>>([
    [input, FIELD_ATTRIBUTES],
    [list, { 'aria-label': !list.hasAttribute('aria-labelledby') && (name || false) }],
  ]);
  const needsRole = authorRoleOf(list) === null;
  function apply(isOn: boolean): void {
    // As a role of the author's, it stays on the element that `aria-controls` names, whatever else the list shows.
    if (needsRole) setAttribute(list, 'role', isOn && 'listbox');
    // A browser makes a scroller a tab stop, and a combobox's list must be none.
    setAttribute(list, 'tabindex', isOn && -1);
    for (const [element, values] of attributes)
      for (const [attribute, value] of Object.entries(values)) setDefault(element, attribute, isOn && value);
    link(input, 'aria-controls', isOn ? list : undefined);
  }
  apply(true);
  signal.addEventListener('abort', () => apply(false));
}

const textOfLabel = (label: Element): string => spokenText(label, 'binder-list');

/** Puts text in a field as the browser does when a suggestion is chosen, with the same events. */
export function enterText(input: Field, text: string): void {
  // React watches the element's own `value` property, and would take a change made through it for one of its own.
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input);
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}
