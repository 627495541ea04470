/** The attributes that spell out "true" and "false". Any other is on when it is present. */
const SPELLED_OUT = /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/i;

/** The text that a prop gives its attribute on a built-in element, or `undefined` if it gives no attribute. */
export function attributeText(name: string, value: unknown): string | undefined {
  if (typeof value === 'boolean' && !SPELLED_OUT.test(name)) return value ? '' : undefined;
  return value?.toString();
}
