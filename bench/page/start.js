// What the runner calls in a page.
import { checkPaid } from './costs.js';
import { filled, until } from './probe.js';
import { css } from './rows.js';
import { scenes } from './scenes.js';

export function start(mount) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
  let scene;
  window.prepare = async (options) => void (scene = await scenes[options.scene](mount, options));
  window.step = () => scene.step();
  /** Throws if a list saved its time by leaving the screen broken or stale, or by not paying for its rows. */
  window.verify = async () => {
    await filled();
    await until(scene.isRight, 'it does not show what it should');
    checkPaid();
  };
}
