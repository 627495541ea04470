import {
  withAddition,
  canAdd,
  isOutdated,
  type Entry,
  type Addition,
  type ListRecord,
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

  async replace(list: ListRecord, entries: readonly Entry[]): Promise<Slice | undefined> {
    if (isOutdated(list, this.#list)) return undefined;
    this.#list = list;
    this.#entries = entries;
    return { list, from: list.start, entries };
  }

  async extend(addition: Addition): Promise<Slice | undefined> {
    if (!canAdd(this.#list, addition)) return undefined;
    const stored = new Set(this.#entries.map(({ key }) => key));
    const added = addition.entries.filter(({ key }) => key === undefined || !stored.has(key));
    const slice = withAddition(this.#list, addition, added);
    this.#list = slice.list;
    this.#entries = addition.side === 'append' ? [...this.#entries, ...added] : [...added, ...this.#entries];
    return slice;
  }

  async clear(): Promise<void> {
    this.#list = undefined;
    this.#entries = [];
  }
}
