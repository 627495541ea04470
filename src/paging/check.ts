/** Throws a `TypeError` that names the field, what it should be and what it is. */
export function check(valid: unknown, field: string, expected: string, value: unknown): asserts valid {
  if (!valid) throw new TypeError(`${field} must be ${expected}, but is ${describe(value)}`);
}

export function checkFunction(field: string, value: unknown): void {
  check(typeof value === 'function', field, 'a function', value);
}

export function checkInteger(field: string, value: unknown, minimum: number): void {
  check(Number.isInteger(value) && (value as number) >= minimum, field, `an integer of at least ${minimum}`, value);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return value && typeof value === 'object' ? 'an object' : String(value);
}
