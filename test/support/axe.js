// Checks pages and elements with axe-core.
import { expect } from '@open-wc/testing';

/** axe is a classic script, and has to run in the window that it checks. */
async function axeOf(view) {
  if (!view.axe) {
    const script = Object.assign(view.document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
    await new Promise((resolve, reject) => {
      Object.assign(script, { onload: resolve, onerror: () => reject(new Error('axe-core did not load.')) });
      view.document.head.append(script);
    });
  }
  return view.axe;
}

/** Fails with every violation in an element, or in a whole document such as an iframe's. `options` go to `axe.run()`. */
export async function expectAccessible(target, options = {}) {
  const axe = await axeOf((target.ownerDocument ?? target).defaultView);
  // The contrast of a row that is fading in says nothing.
  const ending = (target.ownerDocument ?? target)
    .getAnimations()
    .filter(({ effect }) => effect.getComputedTiming().endTime < 2000);
  await Promise.allSettled(ending.filter(({ playState }) => playState === 'running').map(({ finished }) => finished));
  const { violations } = await axe.run(target, { resultTypes: ['violations'], ...options });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${id} at ${node.html.slice(0, 120)}: ${node.failureSummary}`),
  );
  expect(found, found.join('\n')).to.be.empty;
}
