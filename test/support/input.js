// Real input, sent by the browser's driver. Coordinates are CSS pixels from the viewport's top left corner.
import { executeServerCommand } from '@web/test-runner-commands';

export const send = (action, ...args) => executeServerCommand('real-input', { action, args });

/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine = /Firefox\//.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome\//.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

/** What this engine's driver can send. Skip a test on these, never on `engine`. */
export const can = {
  touch: engine !== 'webkit',
  touchScroll: engine === 'chromium',
  touchCancel: engine === 'chromium',
  emulateMedia: engine === 'chromium',
  collectGarbage: engine === 'chromium',
  dragScrollbar: true,
  dragNatively: engine === 'chromium',
  scrollWhileStalled: engine === 'chromium',
  pinch: engine === 'chromium',
  pen: engine === 'chromium',
  compose: engine === 'chromium',
  print: engine !== 'webkit',
};

const heldButtons = new Set();
const heldKeys = new Set();
let cursor = { x: 0, y: 0 };
let finger;
let emulatedMedia = {};

function* pointsBetween(from, to, steps) {
  for (let step = 1; step <= steps; step++) {
    yield { x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps };
  }
}

export const mouse = {
  async move(x, y, { steps = 1 } = {}) {
    for (cursor of pointsBetween(cursor, { x, y }, steps)) await send('mouseMove', cursor.x, cursor.y);
  },
  /** `button` is 'left', 'middle' or 'right'. */
  async down({ button = 'left' } = {}) {
    heldButtons.add(button);
    await send('mouseDown', button);
  },
  async up({ button = 'left' } = {}) {
    heldButtons.delete(button);
    await send('mouseUp', button);
  },
  async click(x, y, options) {
    await mouse.move(x, y);
    await mouse.down(options);
    await mouse.up(options);
  },
  /** Resolves once the wheel has turned. The browser scrolls a frame or more later. */
  async wheel(x, y, { deltaX = 0, deltaY = 0 } = {}) {
    if (x !== cursor.x || y !== cursor.y) await mouse.move(x, y);
    await send('wheel', x, y, deltaX, deltaY);
  },
};

const keyValue = (key) => (key === 'Space' ? ' ' : key);

/** Keys are named as in `KeyboardEvent.key`; the space bar is also 'Space'. */
export const keyboard = {
  async down(key) {
    await send('keyDown', keyValue(key));
    heldKeys.add(keyValue(key));
  },
  async up(key) {
    heldKeys.delete(keyValue(key));
    await send('keyUp', keyValue(key));
  },
  /** One key or a chord, such as 'Shift+Tab'. */
  async press(chord) {
    const keys = chord.split(/(?<=[^+])\+/);
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  },
  async type(text) {
    await send('type', text);
  },
};

/** An input method, such as one for Japanese. */
export const ime = {
  compose: (text) => send('compose', text),
  commit: (text) => send('commitComposition', text),
};

export const touch = {
  async start(x, y) {
    await send('touchStart', x, y);
    finger = { x, y };
  },
  async move(x, y, { steps = 1 } = {}) {
    for (finger of pointsBetween(finger, { x, y }, steps)) await send('touchMove', finger.x, finger.y);
  },
  async end() {
    await send('touchEnd');
    finger = undefined;
  },
  async cancel() {
    await send('touchCancel');
    finger = undefined;
  },
};

/** Moves two fingers, each from its first point to its second, and lifts them. The second comes down a little later. */
export async function pinch(first, second) {
  const at = ([from, to], share, id) => ({
    id,
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
  });
  await send('touchSeveral', 'touchStart', [at(first, 0, 0)]);
  await send('touchSeveral', 'touchStart', [at(first, 0, 0), at(second, 0, 1)]);
  for (let step = 1; step <= 10; step++) {
    await send('touchSeveral', 'touchMove', [at(first, step / 10, 0), at(second, step / 10, 1)]);
  }
  await send('touchEnd');
}

export const pen = {
  down: (x, y) => send('pen', 'mousePressed', x, y, 1),
  move: (x, y) => send('pen', 'mouseMoved', x, y, 1),
  up: (x, y) => send('pen', 'mouseReleased', x, y, 0),
};

/** The middle of an element as `{ x, y }`, also for one inside an iframe. */
export function centerOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const center = { x: left + width / 2, y: top + height / 2 };
  const frameAround = (node) => node.ownerDocument.defaultView.frameElement;
  for (let frame = frameAround(element); frame; frame = frameAround(frame)) {
    const box = frame.getBoundingClientRect();
    center.x += box.left + frame.clientLeft;
    center.y += box.top + frame.clientTop;
  }
  return center;
}

export function click(element, options) {
  const { x, y } = centerOf(element);
  return mouse.click(x, y, options);
}

const mediaFeatures = {
  reducedMotion: 'prefers-reduced-motion',
  colorScheme: 'prefers-color-scheme',
  forcedColors: 'forced-colors',
};

/** Takes CSS values: `{ reducedMotion: 'reduce', colorScheme: 'dark', forcedColors: 'active' }`. Calls add up. */
export async function emulateMedia(media) {
  const merged = { ...emulatedMedia, ...media };
  const features = Object.entries(mediaFeatures).map(([option, name]) => ({ name, value: merged[option] ?? '' }));
  await send('emulateMedia', features);
  emulatedMedia = merged;
}

export async function collectGarbage() {
  await send('collectGarbage');
}

/** Lets go of everything and ends emulation. The runner calls this after every test. */
export async function resetInput() {
  for (const button of heldButtons) await mouse.up({ button });
  for (const key of heldKeys) await keyboard.up(key);
  if (finger) await (can.touchCancel ? touch.cancel() : touch.end());
  if (visualViewport.scale !== 1) await send('resetZoom');
  if (Object.keys(emulatedMedia).length > 0) {
    emulatedMedia = {};
    await emulateMedia({});
  }
}
