/** Whether an attribute takes the text "true" or "false". Any other is on when it is present. */
export const spellsOutBooleans = (name: string): boolean =>
  /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/i.test(name);
