/** What storing takes from an instance: nothing, its class and methods, or also data that only the class can reach. */
type Loss = 'nothing' | 'class' | 'data';

/**
 * Returns a check for class instances in items, which IndexedDB gives back as plain objects. It throws if they would
 * lose data, and so show as blank rows. If their fields would survive, it warns once.
 */
export function instanceCheck(): (items: readonly unknown[]) => void {
  const lossByPrototype = new WeakMap<object, Loss>();
  let hasWarned = false;

  return (items) => {
    let warning: string | undefined;
    for (const object of objectsIn(items)) {
      const prototype: object | null = Object.getPrototypeOf(object);
      if (!prototype || prototype === Object.prototype) continue;
      const loss = lossByPrototype.get(prototype) ?? lossOf(object);
      lossByPrototype.set(prototype, loss);
      if (loss === 'data') throw new DOMException(messageAbout(prototype), 'DataCloneError');
      if (loss === 'class') warning ??= messageAbout(prototype);
    }
    if (!warning || hasWarned) return;
    hasWarned = true;
    console.warn(warning);
  };
}

function messageAbout(prototype: object): string {
  return (
    `binder-list: the offline cache cannot store the class, getters or methods of an instance of ` +
    `${classNameOf(prototype) || 'an unnamed class'}. Have the source return plain data, and make instances with pager.map().`
  );
}

/** Every object that cloning `root` would visit, once each. */
function objectsIn(root: object): Set<object> {
  const found = new Set([root]);
  // A loop over a set also visits what is added on the way.
  for (const object of found) {
    for (const child of childrenOf(object)) if (child && typeof child === 'object') found.add(child);
  }
  return found;
}

function childrenOf(object: object): Iterable<unknown> {
  if (object instanceof Map) return [...object.keys(), ...object.values()];
  if (object instanceof Set) return object;
  return ArrayBuffer.isView(object) ? [] : Object.values(object);
}

function lossOf(object: object): Loss {
  let keptClass: string | undefined;
  try {
    // The browser knows best which classes it keeps. They are compared by name, since each frame has its own.
    keptClass = classNameOf(Object.getPrototypeOf(structuredClone(object)));
  } catch {
    // If a built-in container cannot be cloned, one of its children is to blame.
    return ['Object', 'Array', 'Map', 'Set'].includes(classNameOf(Object.getPrototypeOf(object))!) ? 'nothing' : 'data';
  }
  const lost: object[] = [];
  let prototype: object | null = Object.getPrototypeOf(object);
  for (; prototype && classNameOf(prototype) !== keptClass; prototype = Object.getPrototypeOf(prototype)) {
    lost.push(prototype);
  }
  if (!lost.length) return 'nothing';

  const members = lost.flatMap((each) => Object.values(Object.getOwnPropertyDescriptors(each)));
  // Each prototype has a constructor. Methods with no field to work on must be reading private ones.
  const hasOnlyPrivateFields = members.length > lost.length && keptClass === 'Object' && !Object.keys(object).length;
  return hasOnlyPrivateFields || members.some(({ get }) => get) ? 'data' : 'class';
}

function classNameOf(prototype: object): string | undefined {
  return prototype.constructor?.name;
}
