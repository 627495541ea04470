import type { Snippet } from 'svelte';
import { expect } from '../../contract/expect.js';
import { camelCase, otherProps, slotNames, type SlotName } from '../common/names.js';
import type { RowSnippet } from './types.js';
import { isProperty } from './write-attributes.js';

interface SortedProps {
  readonly attributes: Record<string | symbol, unknown>;
  /** The attributes that are not left to Svelte. */
  readonly written: Map<string, unknown>;
  readonly slots: Map<SlotName, Snippet>;
  readonly templates: Map<string, RowSnippet<unknown>>;
}

const slotsByProp = new Map(slotNames.map((name) => [camelCase(`list-${name}`), name]));

/**
 * Sorts props into attributes, slots and row templates. Any function that is neither a listener nor a property of the
 * element is a snippet.
 */
export function sortProps(props: object, rows: object = {}): SortedProps {
  const sorted: SortedProps = { attributes: {}, written: new Map(), slots: new Map(), templates: new Map() };
  const { attributes, written, slots, templates } = sorted;
  for (const [name, value] of otherProps(props)) {
    if (typeof value !== 'function' && isProperty(name)) written.set(name, value);
    else if (typeof value !== 'function' || isListener(name)) attributes[name] = value;
    else if (slotsByProp.has(name)) slots.set(slotsByProp.get(name)!, value as Snippet);
    else templates.set(name === 'children' ? '*' : name, value as RowSnippet<unknown>);
  }
  // Svelte passes attachments as props whose keys are symbols.
  for (const symbol of Object.getOwnPropertySymbols(props)) attributes[symbol] = Reflect.get(props, symbol);
  for (const [type, snippet] of Object.entries(rows ?? {})) {
    expect(snippet == null || typeof snippet === 'function', `rows.${type}`, 'a snippet', snippet);
    if (snippet) templates.set(type, snippet);
  }
  return sorted;
}

/**
 * Tells the listener `onclick` from a snippet for the type `online`. On a server there is no `HTMLElement` to ask, so
 * `onclick` is a snippet there, for a type that no item has.
 */
function isListener(name: string): boolean {
  if (!name.startsWith('on')) return false;
  const handler = name.replace(/capture$/, '');
  return /-|^on(focus(in|out)|touch|composition)/.test(name) || handler in (globalThis.HTMLElement?.prototype ?? {});
}
