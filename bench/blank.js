// How much of a list is blank under real input. The compositor scrolls ahead of any script, so the DOM cannot tell:
// this reads the frames that the browser presents.
import { setTimeout as pause } from 'node:timers/promises';
import { PNG } from 'pngjs';

const SECONDS = 1.5;

const turnWheel = (devtools, speed) =>
  devtools.send('Input.synthesizeScrollGesture', {
    x: 300,
    y: 400,
    yDistance: -speed * SECONDS,
    speed,
    gestureSourceType: 'mouse',
  });

/** Drags the thumb from the top to about the middle. A hand does not wait for the page, so neither do the moves. */
async function dragThumb(devtools, { width }) {
  const send = (type, y, held = { button: 'left', buttons: 1, clickCount: 1 }) =>
    devtools.send('Input.dispatchMouseEvent', { type, x: width - 7, y, ...held });
  let y = 26;
  await send('mouseMoved', y, {});
  await send('mousePressed', y);
  const moves = [];
  while (moves.length < SECONDS * 60) {
    moves.push(send('mouseMoved', (y += 4)));
    await pause(16);
  }
  await Promise.all(moves);
  await send('mouseReleased', y);
}

/** The share of one column of pixels that shows the scroller's own magenta. */
function blankShare(picture) {
  const { width, height, data } = PNG.sync.read(Buffer.from(picture, 'base64'));
  let blank = 0;
  for (let y = 0; y < height; y++) {
    const at = 4 * (y * width + Math.floor(width * 0.9));
    if (data[at] > 200 && data[at + 1] < 60 && data[at + 2] > 200) blank++;
  }
  return blank / height;
}

/** Turns the wheel at `speed` px a second or, without one, drags the thumb. */
export async function measureBlank(page, { speed }) {
  const devtools = await page.createCDPSession();
  const { width, height } = page.viewport();
  const frames = [];
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, time: metadata.timestamp });
    // The last frames may arrive while the page closes.
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await devtools.send('Page.startScreencast', { format: 'png', maxWidth: width / 8, maxHeight: height / 8 });
  await pause(200);
  const start = Date.now() / 1000;
  await (speed ? turnWheel(devtools, speed) : dragThumb(devtools, { width }));
  const end = Date.now() / 1000;
  await devtools.send('Page.stopScreencast');

  const seen = frames.filter(({ time }) => time >= start && time < end);
  if (!seen.length) throw new Error('the browser presented no frame');
  // A frame counts for as long as it stayed on screen.
  const blankTimes = seen.map(({ data, time }, at) => blankShare(data) * ((seen[at + 1]?.time ?? end) - time));
  return {
    blank: (100 * blankTimes.reduce((sum, time) => sum + time)) / (end - start),
    shown: seen.filter(({ data }, at) => data !== seen[at - 1]?.data).length / (end - start),
  };
}
