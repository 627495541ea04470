import { setTimeout as pause } from 'node:timers/promises';

/** A scroll is over when the browser has presented no frame for this many ms. */
const STILL = 400;

/**
 * Turns the wheel by `distance` px at a point while the page is stalled, and gives the last frame that Chromium presented.
 * `press` may be 'mouse' or 'touch', to click there afterwards. `stalledUrl` must answer once the stall has begun, and
 * fetching `releaseUrl` must end it.
 */
export async function scrollWhileStalled(devtools, { x, y, distance, press, stalledUrl, releaseUrl }) {
  let last;
  const onFrame = ({ data, sessionId }) => {
    last = { data, time: Date.now() };
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  };
  devtools.on('Page.screencastFrame', onFrame);
  await devtools.send('Page.startScreencast', { format: 'png' });
  // Input is answered only once the page runs again, so none of it can be awaited yet.
  const gesture = { x, y, yDistance: -distance, speed: 2 * Math.abs(distance), gestureSourceType: 'mouse' };
  const input = [devtools.send('Input.synthesizeScrollGesture', gesture)];
  await fetch(stalledUrl);
  do await pause(2 * STILL);
  while (!last || Date.now() - last.time < STILL);
  const { data } = last;

  const mouse = (type) => devtools.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  if (press === 'mouse') input.push(mouse('mousePressed'), mouse('mouseReleased'));
  if (press === 'touch') input.push(touch('touchStart', { x, y }), touch('touchEnd'));
  await pause(STILL);
  await fetch(releaseUrl);
  await Promise.all(input);
  await devtools.send('Page.stopScreencast');
  devtools.off('Page.screencastFrame', onFrame);
  return data;
}
