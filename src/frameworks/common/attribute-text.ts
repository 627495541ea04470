import { spellsOutBooleans } from '../../contract/spells-out-booleans.js';

/** The text that a prop gives its attribute on a built-in element, or `undefined` if it gives no attribute. */
export function attributeText(name: string, value: unknown): string | undefined {
  if (typeof value === 'boolean' && !spellsOutBooleans(name)) return value ? '' : undefined;
  return value?.toString();
}
