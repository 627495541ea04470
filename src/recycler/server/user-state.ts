// What a user can have done to a server row before any script was there to notice.
import { elementsIn } from '../../contract/elements-in.js';

const partsOf = (row: HTMLElement): HTMLElement[] => [row, ...elementsIn(row)];

const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

/** The property of a control that the user may have changed. */
function changedProperty(element: Element): 'checked' | 'selected' | 'value' | 'open' | undefined {
  const control = element as HTMLInputElement & HTMLOptionElement;
  if (element.matches('[type=checkbox], [type=radio]'))
    return control.checked === control.defaultChecked ? undefined : 'checked';
  if (element.matches('input:not([type=file]), textarea'))
    return control.value === control.defaultValue ? undefined : 'value';
  if (element.matches('option')) return isChosen(control) ? 'selected' : undefined;
  return element.matches('details[open]') ? 'open' : undefined;
}

/** Where no option is marked as selected, the browser selects the first by itself. */
function isChosen(option: HTMLOptionElement): boolean {
  const isDefault = option.defaultSelected || (!option.index && !option.closest('select')?.querySelector('[selected]'));
  return option.selected && !isDefault;
}

export function hasUserState(row: HTMLElement): boolean {
  return partsOf(row).some((part) => hasFocus(part) || changedProperty(part));
}

/** Carries the focus and what was entered over to the same elements of a new row, counting each tag by itself. */
export function carryUserState(from: HTMLElement, to: HTMLElement): void {
  const twins = partsOf(to);
  for (const part of partsOf(from)) {
    const at = twins.findIndex(({ localName }) => localName === part.localName);
    if (at < 0) continue;
    const [twin] = twins.splice(at, 1);
    const property = changedProperty(part);
    if (property) Reflect.set(twin, property, Reflect.get(part, property));
    if (hasFocus(part)) twin.focus({ preventScroll: true });
  }
}
