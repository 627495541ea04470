// This page must not import the whole element up front, so it uses none of the shared helpers that do.
import { expect, fixtureSync } from '@open-wc/testing';
import { defineCoreList } from '../../src/element/tag/define.ts';
import { attributeOf, featureProperties } from '../../src/element/tag/feature-names.ts';
import { click } from '../support/input.js';

const binder = { create: () => document.createElement('p'), bind: (item, view) => (view.textContent = item) };

async function fill(list) {
  list.style.height = '200px';
  list.binders.register('*', binder);
  list.items = ['a', 'b', 'c'];
  await list.updateComplete;
  return list;
}

const textsOf = (list) => [...list.querySelectorAll('binder-item:not([hidden]) > p')].map((view) => view.textContent);

describe('a tag that was defined without features', () => {
  it('gains them when the whole element is imported, in the lists that exist and in new ones', async () => {
    defineCoreList();
    const shown = await fill(fixtureSync('<binder-list selection="multiple"></binder-list>'));
    const [firstRow] = shown.children;
    const detached = Object.assign(document.createElement('binder-list'), { filter: (item) => item !== 'b' });
    expect([shown.role, 'selectedKeys' in shown]).to.eql(['list', false]);

    const { BinderList } = await import('../../src/index.ts');
    await shown.updateComplete;
    await click(firstRow);
    expect([shown.role, [...shown.selectedKeys], firstRow.isConnected]).to.eql(['listbox', ['a'], true]);
    expect(textsOf(await fill(fixtureSync('<div></div>').appendChild(detached)))).to.eql(['a', 'c']);

    const later = await fill(fixtureSync('<binder-list></binder-list>'));
    later.setAttribute('min-column-size', '90');
    expect([later instanceof BinderList, later.minColumnSize]).to.eql([true, 90]);
  });

  it('knows every property and attribute of the features', async () => {
    const { BinderList, BinderListCore } = await import('../../src/index.ts');
    const setters = Object.entries(Object.getOwnPropertyDescriptors(BinderList.prototype)).filter(([, { set }]) => set);
    expect(featureProperties).to.have.members(setters.map(([name]) => name));
    expect([...BinderListCore.observedAttributes, ...featureProperties.map(attributeOf)]).to.include.members(
      BinderList.observedAttributes,
    );
  });
});
