const buttons = { left: 0, middle: 1, right: 2 };

// WebDriver names keys by private-use code points.
const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, String.fromCharCode(0xe031 + i)])),
};

/** Mouse, wheel and keys through WebKitWebDriver's actions. `command(method, path, body)` talks to the session. */
export function webDriverInput(command) {
  const perform = (type, ...actions) => command('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const at = (x, y) => ({ x: Math.round(x), y: Math.round(y), origin: 'viewport', duration: 0 });
  const keyAction = (type, key) => ({ type, value: keyCodes[key] ?? key });
  const wheelTotals = { deltaX: 0, deltaY: 0 };
  return {
    mouseMove: (x, y) => perform('pointer', { type: 'pointerMove', ...at(x, y) }),
    mouseDown: (button) => perform('pointer', { type: 'pointerDown', button: buttons[button] }),
    mouseUp: (button) => perform('pointer', { type: 'pointerUp', button: buttons[button] }),
    wheel(x, y, deltaX, deltaY) {
      // WebKit scrolls by the difference from the previous action's deltas, so it is sent running totals.
      wheelTotals.deltaX += Math.round(deltaX);
      wheelTotals.deltaY += Math.round(deltaY);
      return perform('wheel', { type: 'scroll', ...at(x, y), ...wheelTotals });
    },
    keyDown: (key) => perform('key', keyAction('keyDown', key)),
    keyUp: (key) => perform('key', keyAction('keyUp', key)),
    type: (text) => perform('key', ...[...text].flatMap((key) => [keyAction('keyDown', key), keyAction('keyUp', key)])),
  };
}
