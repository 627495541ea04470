import { expect } from '@open-wc/testing';
import { collectGarbage } from './input.js';
import { frames } from './list.js';

/** Enough for the timers and animations that were running to end. */
const MAX_TRIES = 40;

/** Throws unless the target of each of the `WeakRef`s is collected. */
export async function expectCollected(refs) {
  const alive = () => refs.map((ref) => !!ref.deref());
  for (let tries = 0; tries < MAX_TRIES && alive().includes(true); tries++) {
    await frames(2);
    await collectGarbage();
  }
  expect(alive(), 'what is still alive').to.not.include(true);
}
