import type { Extension } from '../../contract/extension.js';
import { listContext } from './list-context.js';
import type { Recycler } from '../recycler.js';

/** Sets an extension up, and shows it the rows that exist already. `onChange` runs as it comes and as it goes. */
export function installExtension<Item>(
  recycler: Recycler<Item>,
  extension: Extension<Item>,
  onChange: () => void,
): void {
  const { extensions, rows, host } = recycler;
  const life = new AbortController();
  const changed = (): void => {
    if (extension.styles) onChange();
    if (extension.present) recycler.invalidateItems();
    host.requestUpdate();
  };

  extensions.add(extension, () => {
    for (const row of rows.all) extensions.callOne(extension, 'rowDetached', row);
    life.abort();
    extensions.disconnect(extension);
    extensions.callOne(extension, 'tearDown');
    changed();
  });
  changed();
  extensions.callOne(extension, 'setUp', listContext(recycler, life.signal));
  extensions.connect(extension);
  for (const row of rows.all) {
    for (const hook of ['rowCreated', 'rowAttached', 'rowBound'] as const) {
      if (extensions.has(extension)) extensions.callOne(extension, hook, row);
    }
  }
}
