import { elementsIn } from '../../../contract/elements-in.js';

const isCheckedRadio = (element: Element): element is HTMLInputElement => element.matches('[type=radio][name]:checked');

/**
 * Unchecks the radio buttons of a view that has been off the page, if their group has another choice among `others`.
 * The browser does this only within one tree, and would let the older choice win when the view comes back.
 */
export function yieldRadios(view: Element, others: () => Iterable<Element>): void {
  // A form or a shadow root in the view makes a group of its own.
  const isShared = (radio: HTMLInputElement): boolean => view.contains(radio) && !view.contains(radio.form);
  for (const radio of elementsIn(view).filter(isCheckedRadio).filter(isShared)) {
    const isRival = (other: Element): boolean => other !== radio && isCheckedRadio(other) && other.name === radio.name;
    if ([...others()].some(isRival)) radio.checked = false;
  }
}
