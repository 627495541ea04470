import { describe, expect } from '../../contract/expect.js';
import type { Arrangement } from './arrangement.js';
import type { Edit } from './edit.js';

/** Finds keys that no item can have. An edit with one would otherwise wait for ever, without a word. */
export class KeyCheck {
  /** The types of the keys of inserted items. A draft's key is often of another type than the server's. */
  readonly #draftTypes = new Set<string>();
  readonly #reported = new WeakSet<Edit>();
  readonly #report: (message: string) => void;

  constructor(report: (message: string) => void) {
    this.#report = report;
  }

  noteInserted(key: unknown): void {
    this.#draftTypes.add(typeof key);
  }

  /** Throws unless a key that is not loaded could be that of a later item. */
  expectPossible(key: unknown, arrangement: Arrangement<unknown>): void {
    const sample = this.#contradicting(key, arrangement);
    const wanted =
      typeof key === 'object' ? "an item's key, not the item" : `a ${typeof sample}, like ${describe(sample)}`;
    expect(sample === undefined, 'key', wanted, key);
  }

  /** Reports the edits that were made before there were keys to compare theirs with. */
  reportMistaken(edits: readonly Edit[], arrangement: Arrangement<unknown>): void {
    for (const edit of edits) {
      const { kind, key, from, to } = edit;
      if (from || to || arrangement.find(key) || this.#reported.has(edit)) continue;
      const twin = twinOf(key, arrangement);
      if (twin === undefined) continue;
      this.#reported.add(edit);
      this.#report(
        `${kind}() was given the key ${describe(key)}, and did nothing. The item's key is ${describe(twin)}.`,
      );
    }
  }

  /** A loaded key that shows `key` to be of the wrong type. */
  #contradicting(key: unknown, arrangement: Arrangement<unknown>): unknown {
    const twin = twinOf(key, arrangement);
    if (twin !== undefined || (this.#draftTypes.has(typeof key) && !(Number(String(key)) >= 0))) return twin;
    let sample: unknown;
    for (let slot = arrangement.first; slot; slot = slot.append) {
      if (!slot.isFromSource || slot.key === undefined) continue;
      if (typeof slot.key === typeof key) return undefined;
      sample ??= slot.key;
    }
    return sample;
  }
}

/** The loaded key that is written like `key`, as 3 is like "3". */
function twinOf(key: unknown, arrangement: Arrangement<unknown>): unknown {
  if (typeof key === 'object') return undefined;
  const text = String(key);
  return [text, Number(text)].find((twin) => twin !== key && String(twin) === text && arrangement.find(twin));
}
