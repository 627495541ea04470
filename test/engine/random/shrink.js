import { play } from './play.js';

/** Two failures are the same fault when their messages differ in numbers alone. */
const faultOf = ({ error }) => error?.message.replace(/-?[\d.]+/g, '');

/** Leaves steps out of a script that failed, for as long as it fails in the same way, and for about `time` ms at most. */
export async function shrink(failure, time) {
  const deadline = performance.now() + time;
  for (let size = Math.ceil(failure.steps.length / 2); size >= 1;) {
    const { length } = failure.steps;
    for (let at = 0; at < failure.steps.length && performance.now() < deadline;) {
      const outcome = await play({ count: failure.count, steps: failure.steps.toSpliced(at, size) });
      if (faultOf(outcome) === faultOf(failure)) failure = outcome;
      else at += size;
    }
    // One step may have been needed only by another that has now gone.
    if (size > 1 || failure.steps.length === length) size = Math.floor(size / 2);
  }
  return failure;
}
