// Walks the package's surface, a graph of nodes that are made on demand, since types refer to each other in circles.
//
// A node is { links, id? }. Nodes with the same `id` have the same contents. A link is { name, kind, follow? }, where
// `follow()` gives the next node, and `kind` is one of:
//   'name'      a name that the package publishes
//   'step'      a way to more names, such as a function's parameter
//   'fallback'  not recorded, but satisfies a recorded name, as a member inherited from Lit does for its override
// A link to an export that an earlier entry has too is marked `isRepeat`, and its members are not recorded again.

const ROOT = 'package';
export const SEPARATOR = ' > ';

/** An export's own names and a function's options are listed even if another path has led to the same type. */
const ALWAYS_LISTED = /^[^>]+ > (type [^ ]+|value [^ ]+( > \(\d+\))?)$/;

const join = (path, name) => (path === ROOT ? name : path + SEPARATOR + name);

/** Adds each name that `isShown` to `record`. The walk is breadth first, so that each type gets its shortest path. */
export function addNames(record, root, isShown) {
  const seen = new Set();
  const queue = [[ROOT, root]];
  for (const [path, { links, id }] of queue) {
    if (id && seen.has(id) && !ALWAYS_LISTED.test(path)) continue;
    seen.add(id);
    for (const { name, kind, follow, isRepeat } of links) {
      if (kind === 'name' && !isShown(name)) continue;
      if (kind === 'name') record.set(path, (record.get(path) ?? new Set()).add(name));
      if (kind !== 'fallback' && follow && !isRepeat) queue.push([join(path, name), follow()]);
    }
  }
}

/** The steps to each recorded name that is no longer there. Renaming or moving a type that is not exported loses none. */
export function missingPaths(record, root) {
  const linkOf = (node, name) => node?.links.find((link) => link.name === name);
  return [...record].flatMap(([path, names]) => {
    const steps = path === ROOT ? [] : path.split(SEPARATOR);
    const node = steps.reduce((at, step) => linkOf(at, step)?.follow?.(), root);
    return [...names].filter((name) => !linkOf(node, name)).map((name) => [...steps, name]);
  });
}
