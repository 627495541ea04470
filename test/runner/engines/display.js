import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** With `HEADED=1` the browsers open windows on the X display that `DISPLAY` names. */
export const isHeaded = !!process.env.HEADED;

/** Input from the X server, which also reaches the browser's own toolbars. */
export async function xdotool(...words) {
  await promisify(execFile)('xdotool', words);
}
