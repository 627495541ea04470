import type { Extension } from '../../contract/extension.js';
import { listContext, type ContextParts } from './list-context.js';

/** An extension with a `setUp` remembers its list, so it can serve only one. This tells which. */
const users = new WeakMap<object, { readonly host: HTMLElement & { hasUpdated?: boolean }; leave(): void }>();

/** Sets an extension up, and shows it the rows that exist already. */
export function installExtension<Item>(
  parts: ContextParts<Item>,
  extension: Extension<Item>,
  onStylesChange: () => void,
): void {
  const { extensions, items, rows, host } = parts;
  takeFromOtherList(extension);
  if (extension.setUp) users.set(extension, { host, leave: () => extensions.remove(extension) });
  const life = new AbortController();
  const changed = (): void => {
    if (extension.styles) onStylesChange();
    if (extension.present) items.invalidate();
    host.requestUpdate();
  };

  extensions.add(extension, () => {
    for (const row of rows.all) extensions.callOne(extension, 'rowDetached', row);
    users.delete(extension);
    life.abort();
    extensions.disconnect(extension);
    extensions.callOne(extension, 'tearDown');
    changed();
  });
  changed();
  extensions.callOne(extension, 'setUp', listContext(parts, life.signal));
  extensions.connect(extension);
  for (const row of rows.all) {
    for (const hook of ['rowCreated', 'rowAttached', 'rowBound'] as const) {
      if (extensions.has(extension)) extensions.callOne(extension, hook, row);
    }
  }
}

/** A list that has left the page gives its extension up, since apps create a list again without removing those. */
function takeFromOtherList<Item>(extension: Extension<Item>): void {
  const user = users.get(extension);
  if (user && (user.host.isConnected || !user.host.hasUpdated)) {
    const name = extension.name ? `the extension "${extension.name}"` : 'this extension';
    throw new Error(`binder-list: ${name} is in use by another list. Create one for each list.`);
  }
  user?.leave();
}
