/** Names a value for an error message: `"auto"`, `12`, `a Promise`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (Object(value) !== value) return String(value);
  const name = (value as object).constructor?.name || 'Object';
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** Throws a `TypeError` that says what `name` must be and what it was, unless `holds`. */
export function expect(holds: unknown, name: string, expected: string, value: unknown): asserts holds {
  if (!holds) throw new TypeError(`binder-list: ${name} must be ${expected}, but is ${describe(value)}.`);
}

/** The one of `choices` that `value` spells, in any case. */
export function expectOneOf<Choice extends string>(choices: readonly Choice[], name: string, value: unknown): Choice {
  const choice = String(value).trim().toLowerCase() as Choice;
  expect(choices.includes(choice), name, `one of ${choices.join(', ')}`, value);
  return choice;
}

export function expectIndex(name: string, value: number, max: number): void {
  expect(Number.isInteger(value), name, 'a whole number', value);
  if (value < 0 || value > max) {
    const allowed = max < 0 ? 'the list is empty' : `must be from 0 to ${max}`;
    throw new RangeError(`binder-list: ${name} is ${value}, but ${allowed}.`);
  }
}

export function expectFunction(name: string, value: unknown): void {
  expect(typeof value === 'function', name, 'a function', value);
}

export function expectInteger(name: string, value: unknown, minimum: number): void {
  expect(Number.isInteger(value) && (value as number) >= minimum, name, `an integer of at least ${minimum}`, value);
}

export function expectExtension(value: unknown): void {
  expect(value && typeof value === 'object', 'an extension', 'an object with hooks', value);
}
