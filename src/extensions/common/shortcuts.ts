// Which keys with a modifier are for the list, and which belong to the browser, the system or the app.

/** With Alt, a digit or a plain letter of any alphabet is a shortcut. A Mac's Option types accents and symbols instead. */
const UNCHANGED_BY_ALT = /[a-z\d ]|(?!\p{sc=Latin})\p{L}/iu;

/** Whether a key would put a character into a text field. */
export function typesCharacter(event: KeyboardEvent): boolean {
  const { key, altKey, ctrlKey, metaKey } = event;
  if ([...key].length !== 1 || metaKey) return false;
  // Windows also takes Ctrl with Alt for AltGr.
  return altKey ? event.getModifierState('AltGraph') || !UNCHANGED_BY_ALT.test(key) : !ctrlKey;
}

/** Whether this is Ctrl+A or Cmd+A. On a keyboard without Latin letters, the key in A's position counts. */
export function isSelectAll({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  const isA = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';
  return isA && (ctrlKey || metaKey) && !altKey && !shiftKey;
}

/** Whether a list must leave a key alone, such as Cmd+Left, which goes back, or Ctrl+Page Down, which changes tabs. */
export function isShortcut(event: KeyboardEvent): boolean {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (!altKey && !ctrlKey && !metaKey) return shiftKey && key === 'Escape';
  if (typesCharacter(event) || isSelectAll(event)) return false;
  if (key.startsWith('Arrow')) return altKey || metaKey;
  return altKey || !['Home', 'End', 'Enter', ' '].includes(key);
}

/** Whether a key is not for a list: something has handled it, an input method has it, or it is a shortcut. */
export function isTaken(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.isComposing || isShortcut(event);
}
