import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { elementsIn } from '../../contract/elements-in.js';
import { setAttribute } from '../common/set-attribute.js';

/**
 * Keeps the browser from filling the rows' fields with what was typed before a reload or Back. It matches fields by
 * their order, and the rows now show other items. Chromium does this just after the page has loaded, and passes over a
 * field with `autocomplete="off"`. So the fields have that for this moment only, and autofill goes on working.
 */
export function skipFormRestoration<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  /** The fields that are turned off, each with its own `autocomplete`. Absent at all other times. */
  let fields: Map<Element, string | null> | undefined;

  function turnOff(): void {
    if (!fields) return;
    const elements = list.rows.flatMap(({ element }) => elementsIn(element));
    for (const field of elements.filter((element) => element.matches('input, select, textarea'))) {
      if (!fields.has(field)) fields.set(field, field.getAttribute('autocomplete'));
      field.setAttribute('autocomplete', 'off');
    }
  }

  async function onLoad(): Promise<void> {
    fields = new Map();
    turnOff();
    for (let frames = 2; frames; frames--) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    for (const [field, own] of fields) setAttribute(field, 'autocomplete', own ?? false);
    fields = undefined;
  }

  return {
    name: 'form restoration',
    setUp(context): void {
      list = context;
    },
    connected(signal): void {
      list.host.ownerDocument.defaultView?.addEventListener('load', onLoad, { signal });
    },
    afterPass: turnOff,
  };
}
