import { expect } from '@open-wc/testing';
import { arraySource } from '../../../src/paging/index.ts';
import { engine } from '../../support/input.js';
import { range, scrollToEnd, started } from '../helpers.js';
import { cachedPager, replace, storageErrors, stored, useFreshDatabase } from './helpers.js';

class Fields {
  constructor(id) {
    this.id = id;
  }
}

class WithMethod extends Fields {
  label() {
    return `Item ${this.id}`;
  }
}

class WithGetter extends Fields {
  get label() {
    return `Item ${this.id}`;
  }
}

class Heir extends WithGetter {}

class Secret {
  #text = 'Item';
  label() {
    return this.#text;
  }
}

describe('offlineCache with class instances', () => {
  useFreshDatabase();
  let warnings;

  beforeEach(() => {
    warnings = [];
    replace(console, 'warn', (_, args) => warnings.push(args.join(' ')));
  });

  /** Pages through 50 items, with the default `onStorageError`. */
  async function pageThrough(makeItem) {
    const items = range(0, 49).map(makeItem);
    const pager = await started(cachedPager(arraySource(items), { onStorageError: undefined }));
    await scrollToEnd(pager);
    pager.dispose();
    expect(pager.peek(49)).to.equal(items[49]);
  }

  function expectOneMessage(className) {
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain(`instance of ${className}.`).and.contain('plain data').and.contain('pager.map()');
  }

  for (const [title, className, makeItem] of [
    ['a getter', 'WithGetter', (id) => new WithGetter(id)],
    ['an inherited getter', 'Heir', (id) => new Heir(id)],
    ['private fields', 'Secret', (id) => ({ id, secret: new Secret() })],
    ['a getter, deep in an item', 'WithGetter', (id) => ({ id, by: [new Map([[0, new Set([new WithGetter(id)])]])] })],
    [
      'a getter, inside one with fields',
      'WithGetter',
      (id) => Object.assign(new Fields(id), { by: new WithGetter(id) }),
    ],
    ['no way to be cloned', 'URL', (id) => ({ id, links: [new URL('about:blank')] })],
  ]) {
    it(`shows instances with ${title} from memory, and stores no blank rows`, async () => {
      await pageThrough(makeItem);
      expectOneMessage(className);
      expect(await stored()).to.eql([]);
    });
  }

  for (const Class of [Fields, WithMethod]) {
    it(`shows instances of ${Class.name}, and stores their fields`, async () => {
      await pageThrough((id) => new Class(id));
      expectOneMessage(Class.name);
      expect(await stored()).to.eql(range(0, 49));
    });
  }

  it('keeps the earlier rows when an instance first comes on a later page', async () => {
    await pageThrough((id) => (id < 45 ? { id } : new WithGetter(id)));
    expectOneMessage('WithGetter');
    expect(await stored()).to.eql(range(0, 39));
  });

  it('says nothing about what cloning keeps', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const foreign = frame.contentWindow.JSON.parse('{ "list": [{}] }');
    const kept = [new Date(), /a/, new Map(), new Set(), new Uint8Array(2), new ArrayBuffer(2), new TypeError('a')];
    kept.push(new ImageData(1, 1), Object.create(null), foreign, kept);
    // WebKit's driver browses privately, where a Blob cannot be stored.
    if (engine !== 'webkit') kept.push(new Blob(['a']), new File(['a'], 'a'));
    await pageThrough((id) => (id ? { id } : { id, kept }));
    frame.remove();
    expect([warnings, await stored(), storageErrors]).to.eql([[], range(0, 49), []]);
  });
});
