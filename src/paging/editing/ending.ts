import type { Edit, Spot } from './edit.js';

/**
 * The edits that end when newer items arrive. An outdated edit waits for the earlier ones of its item, which would
 * otherwise bring back an older version. A removal makes those pointless, and takes them along.
 */
export function endedAmong(edits: readonly Edit[], isOutdated: (edit: Edit) => boolean): Set<string> {
  const ended = new Set<string>();
  const keptByKey = new Map<unknown, string[]>();
  for (const edit of edits) {
    const kept = keptByKey.get(edit.key) ?? [];
    if (isOutdated(edit) && (edit.kind === 'remove' || !kept.length)) {
      for (const id of [...kept.splice(0), edit.id]) ended.add(id);
    } else {
      kept.push(edit.id);
      keptByKey.set(edit.key, kept);
    }
  }
  return ended;
}

/**
 * Returns a function that updates an edit that outlasts the `ended` ones. The items that those placed are the source's
 * now, so its spot must call them by their keys.
 */
export function outlasting(ended: readonly Edit[]): <Item>(edit: Edit<Item>) => Edit<Item> {
  const keys = new Map<unknown, unknown>(ended.map(({ id, key }) => [id, key]));
  const rename = (names: Spot['append']): unknown[] => names.map((name) => keys.get(name) ?? name);
  return (edit) => {
    const { to } = edit;
    if (!to || ![...to.prepend, ...to.append].some((name) => keys.has(name))) return edit;
    return { ...edit, to: { ...to, prepend: rename(to.prepend), append: rename(to.append) } };
  };
}
