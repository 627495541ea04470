/**
 * The type of an argument that names an item. As `===` does, it refuses only what cannot be a `Key`, so a value that is
 * `unknown` or may be missing needs no cast.
 */
export type KeyArgument<Given, Key> = unknown extends Given
  ? Given
  : [Extract<Given, Key> | Extract<Key, Given>] extends [never]
    ? Key
    : Given;

/** A set of keys that can be asked about any `KeyArgument`. */
export interface KeySet<Key> extends ReadonlySet<Key> {
  has<Given>(key: KeyArgument<Given, Key>): boolean;
}
