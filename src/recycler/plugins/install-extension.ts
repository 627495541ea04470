import type { Extension } from '../../contract/extension.js';
import { listContext, type ContextParts } from './list-context.js';

/** Sets an extension up, and shows it the rows that exist already. */
export function installExtension<Item>(
  parts: ContextParts<Item>,
  extension: Extension<Item>,
  onStylesChange: () => void,
): void {
  const { extensions, items, rows, host } = parts;
  const life = new AbortController();
  const changed = (): void => {
    if (extension.styles) onStylesChange();
    if (extension.present) items.invalidate();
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
  extensions.callOne(extension, 'setUp', listContext(parts, life.signal));
  extensions.connect(extension);
  for (const row of rows.all) {
    for (const hook of ['rowCreated', 'rowAttached', 'rowBound'] as const) {
      if (extensions.has(extension)) extensions.callOne(extension, hook, row);
    }
  }
}
