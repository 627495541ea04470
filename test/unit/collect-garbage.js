import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Runs a full garbage collection, without needing `--expose-gc` on the command line. */
export async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  // A WeakRef keeps its target alive until the end of the task that created it.
  await setImmediate();
  runInNewContext('gc')();
}
