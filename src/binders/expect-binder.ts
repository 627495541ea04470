import { expect } from '../contract/expect.js';
import type { BinderOf } from '../contract/binder.js';

export function expectBinder(value: unknown, name: string): asserts value is BinderOf {
  const binder = value as Partial<BinderOf> | undefined;
  const complete = typeof binder?.create === 'function' && typeof binder.bind === 'function';
  expect(complete, name, 'an object with create() and bind()', value);
}
