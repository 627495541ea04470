import { litBinder } from 'binder-list';
import 'binder-list/core';
import 'binder-list/extensions';
import 'binder-list/paging';
import 'binder-list/paging/indexeddb';
import 'binder-list/testing';

globalThis.it('shows rows', async () => {
  const list = document.body.appendChild(document.createElement('binder-list'));
  list.style.height = '200px';
  list.binders.register(
    '*',
    litBinder((name) => name),
  );
  list.items = ['a', 'b'];
  await list.updateComplete;
  if (list.textContent !== 'ab') throw new Error(`The list shows "${list.textContent}".`);
});
