/** Text with `{{a.b}}` in it. There is one more literal than there are paths, and they alternate. */
export interface Interpolation {
  readonly literals: readonly string[];
  readonly paths: readonly (readonly string[])[];
}

const NAME = /^[\p{L}\p{N}\p{M}_$@-]+$/u;

/**
 * Returns `undefined` for text without a binding. `{{.}}` is the item itself. Throws if a binding is not a property
 * path.
 */
export function parseInterpolation(text: string): Interpolation | undefined {
  const pieces = text.split(/\{\{([^{}]*)\}\}/);
  if (pieces.length === 1) return undefined;
  return {
    literals: pieces.filter((_, at) => at % 2 === 0),
    paths: pieces.filter((_, at) => at % 2).map(parsePath),
  };
}

function parsePath(source: string): string[] {
  const path = source.trim();
  const names = path === '.' ? [] : path.split('.');
  if (names.every((name) => NAME.test(name))) return names;
  throw new SyntaxError(`binder-list: {{${source}}} is not a property path such as {{user.name}}.`);
}

/** Reads a path from a model. Methods and prototypes are not data, so `{{constructor.name}}` gives `undefined`. */
export function valueAt(model: unknown, path: readonly string[]): unknown {
  let value = model;
  for (const name of path) {
    value = (value as Record<string, unknown> | null | undefined)?.[name];
    if (typeof value === 'function' || name === '__proto__') return undefined;
  }
  return value;
}

/** Fills in the bindings. A `null` or `undefined` value becomes an empty string. */
export function interpolate({ literals, paths }: Interpolation, model: unknown): string {
  return paths.reduce((text, path, at) => text + String(valueAt(model, path) ?? '') + literals[at + 1], literals[0]);
}

/** Stands for a binding while the text around it is parsed. It is a noncharacter, which no real text holds. */
export const HOLE = '\uffff';
