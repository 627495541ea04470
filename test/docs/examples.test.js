// Runs each `html` and `js` block of the README and the pages it leads to. A `js` block gets the `html` block before it in
// its section, or else a plain list, as `list`. What it leaves out (items, a binder, imports, names) comes from fixtures.js.
import { expect } from '@open-wc/testing';
import { anchorsOf, examplesOf, readPages } from './markdown.js';
import { runExample } from './run-example.js';

/** Their examples need a build, and run with the tests of the package and of each framework. */
const RUN_ELSEWHERE = /\/(installing|angular|react|svelte|vue)\.md$/;

const pages = await readPages(['/README.md']);

for (const [path, { text, links }] of pages) {
  describe(path, () => {
    it('exists, and so does every page and heading that it links to', () => {
      expect(text, path).to.be.a('string');
      const isBroken = ({ pathname, hash }) => {
        const target = pages.get(pathname).text;
        return target === undefined || (hash && !anchorsOf(target).includes(hash));
      };
      expect(links.filter(isBroken).map(({ pathname, hash }) => pathname + hash)).to.eql([]);
    });

    for (const example of RUN_ELSEWHERE.test(path) ? [] : examplesOf(text ?? '')) {
      it(`runs the example at line ${example.line}`, async function () {
        this.timeout(40_000);
        expect(await runExample(example)).to.eql([]);
      });
    }
  });
}

describe('the example runner', () => {
  const faults = {
    'list.scrollToRow(1);': 'scrollToRow',
    "import { nothingLikeIt } from 'binder-list';": 'nothingLikeIt',
    'list.items = [null, users[0]];': 'cannot be null',
    "setTimeout(() => { throw new Error('late'); });": 'late',
  };
  for (const [js, problem] of Object.entries(faults)) {
    it(`notices the fault in ${js}`, async () => expect((await runExample({ js })).join()).to.contain(problem));
  }

  for (const [name, entryPoint] of [
    ['Pager', 'binder-list'],
    ['litBinder', 'binder-list/core'],
    ['BinderListCore', 'binder-list/extensions'],
    ['gridLayout', 'binder-list/paging'],
  ]) {
    it(`notices that ${entryPoint} does not export ${name}`, async () => {
      expect((await runExample({ js: `import { ${name} } from '${entryPoint}';` })).join()).to.contain(name);
    });
  }

  it('notices a list that has no height', async () => {
    expect((await runExample({ html: '<binder-list></binder-list>' })).join()).to.contain('no height');
  });
});
