import { elementsIn } from '../../contract/elements-in.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';

/** A rich text editor prevents `beforeinput` and so sends no `input`, and some components send only `change`. */
const EDITS = ['beforeinput', 'input', 'change'];

/** Notes which views hold a field that the user has changed, so that the list keeps them for their items. */
export function editedRows<Item>(): Extension<Item> {
  /** A script can change a field for the user without any event, as a date picker does, so the values are compared. */
  const valuesAtFirst = new WeakMap<ListRow<Item>, string>();

  function noteValues(row: ListRow<Item> | undefined): void {
    if (row && !valuesAtFirst.has(row)) valuesAtFirst.set(row, valuesIn(row));
  }

  return {
    name: 'edited rows',
    setUp({ host, rowOf }: ListContext<Item>): void {
      function onEdit({ target }: Event): void {
        const row = rowOf(target);
        if (row) row.edited = row.touched = true;
      }
      for (const type of EDITS) host.addEventListener(type, onEdit, true);
      for (const type of ['pointerdown', 'click', 'focusin', 'drop']) {
        host.addEventListener(type, ({ target }) => noteValues(rowOf(target)), true);
      }
    },
    // What a bind writes into a field is not the user's.
    rowBound: (row) => row.touched && noteValues(row),
    rowUnbound(row): void {
      if (valuesAtFirst.has(row)) row.edited ||= row.touched && valuesAtFirst.get(row) !== valuesIn(row);
      valuesAtFirst.delete(row);
    },
  };
}

function valuesIn({ element }: ListRow): string {
  const values = elementsIn(element).flatMap((part) => {
    const { value, checked, selected } = part as HTMLInputElement & HTMLOptionElement;
    if (part.matches('input, textarea, option')) return [value, checked, selected];
    return part.hasAttribute('contenteditable') ? part.innerHTML : [];
  });
  return JSON.stringify(values);
}
