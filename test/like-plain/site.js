// A site in a frame, for tests that reload it and go back and forward in it.
import { expect } from '@open-wc/testing';
import { collectProblems } from '../support/frame.js';
import { isPrepared, painted, until } from '../support/list.js';

const problems = [];

// All sites share a frame, because WebKit confuses the history entries of a frame that is gone with those of a new one.
const frame = Object.assign(document.createElement('iframe'), { style: 'border: 0; width: 600px; height: 500px' });
document.body.append(frame);

afterEach(() => {
  sessionStorage.clear();
  expect(problems.splice(0)).to.eql([]);
});

/** `fill(view, exports)` is the page's script, and runs at every load. */
export async function openSite(fill) {
  window.fillPage = (view, exports) => {
    collectProblems(view, problems);
    fill(view, exports);
  };

  async function load(navigate) {
    const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
    navigate(frame.contentWindow);
    await loaded;
    await site.settled();
  }

  const site = {
    get view() {
      return frame.contentWindow;
    },
    get list() {
      return frame.contentDocument.querySelector('binder-list');
    },
    /** The browser restores a page in the first frames after it has loaded. */
    async settled() {
      for (let count = 0; count < 6; count++) await painted();
      await until(() => !site.list || isPrepared(site.list));
    },
    reload: () => load(({ location }) => location.reload()),
    goTo: (url) => load(({ location }) => location.assign(url)),
    leave: () => site.goTo('/red.svg'),
    back: () => load(({ history }) => history.back()),
    forward: () => load(({ history }) => history.forward()),
    /** Goes through the entries of a `pushState` router. */
    async traverse(steps) {
      const popped = new Promise((resolve) => site.view.addEventListener('popstate', resolve, { once: true }));
      site.view.history.go(steps);
      await popped;
      await site.settled();
    },
  };
  // Each site has an address of its own, since a browser without the Navigation API knows entries by nothing else.
  await load(() => (frame.src = `/test/like-plain/page.html?${crypto.randomUUID()}`));
  return site;
}
