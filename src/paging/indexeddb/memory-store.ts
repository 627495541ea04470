import {
  withAddition,
  withEdits,
  withReplacement,
  canAdd,
  isOutdated,
  type Entry,
  type Addition,
  type EditChanges,
  type ListRecord,
  type Replacement,
  type SelectRange,
  type Slice,
  type Store,
} from './store.js';

/** Stands in for the database when that cannot be used. */
export class MemoryStore implements Store {
  #list?: ListRecord;
  #entries: readonly Entry[];

  constructor(contents?: Slice) {
    this.#list = contents?.list;
    this.#entries = contents?.entries ?? [];
  }

  async read(select: SelectRange): Promise<Slice | undefined> {
    const list = this.#list;
    if (!list) return undefined;
    const [from, to] = select(list);
    return { list, from, entries: this.#entries.slice(from - list.start, to - list.start) };
  }

  async replace(replacement: Replacement): Promise<Slice | undefined> {
    if (isOutdated(replacement.list, this.#list)) return undefined;
    const slice = withReplacement(this.#list, replacement);
    this.#list = slice.list;
    this.#entries = slice.entries;
    return slice;
  }

  async extend(addition: Addition): Promise<Slice | undefined> {
    if (!canAdd(this.#list, addition)) return undefined;
    const stored = new Map(this.#entries.map(({ key, item }) => [key, item]));
    const added = addition.entries.filter(
      ({ key, item }) => key === undefined || !stored.has(key) || !addition.isRepeat(stored.get(key), item),
    );
    const slice = withAddition(this.#list, addition, added);
    this.#list = slice.list;
    this.#entries = addition.side === 'append' ? [...this.#entries, ...added] : [...added, ...this.#entries];
    return slice;
  }

  async saveEdits(changes: EditChanges): Promise<Slice | undefined> {
    const slice = this.#list && withEdits(this.#list, changes);
    this.#list = slice?.list;
    return slice;
  }

  async clear(): Promise<void> {
    this.#list = undefined;
    this.#entries = [];
  }
}
