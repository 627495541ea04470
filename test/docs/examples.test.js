// Runs each `html` and `js` block of the README and the pages it leads to. A complete example runs as it stands. Any other
// `js` block gets the `html` block before it in its section, or else a plain list, as `list`. What such a block leaves
// out (items, a binder, imports, names) comes from fixtures.js.
import { expect } from '@open-wc/testing';
import { examplesOf, readManual } from './markdown.js';
import { runExample } from './run-example.js';

/** The tutorial has tests of its own. The frameworks' examples need a build, and run with each framework's tests. */
const RUN_ELSEWHERE = /\/(tutorial|angular|react|svelte|vue)\.md$/;

const read = (url) => fetch(url).then((response) => (response.ok ? response.text() : undefined));
const pages = await readManual(new URL('/README.md', location.href), read);

for (const [url, text] of pages) {
  describe(new URL(url).pathname, () => {
    for (const example of RUN_ELSEWHERE.test(url) ? [] : examplesOf(text)) {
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

  it('gives a complete example no sample data', async () => {
    const script = "\nimport 'binder-list'; document.querySelector('binder-list').items = users;";
    const html = `<binder-list style="height: 9rem"></binder-list><script type="module">${script}</script>`;
    expect((await runExample({ html })).join()).to.contain('users');
  });

  it('notices a list that has no height', async () => {
    expect((await runExample({ html: '<binder-list></binder-list>' })).join()).to.contain('no height');
  });
});
