import type { DatabaseStore } from './database-store.js';
import { MemoryStore } from './memory-store.js';
import type { Entry, Addition, ListRecord, SelectRange, Slice, Store } from './store.js';

/** Uses the database until it fails, and memory from then on. The list keeps working, and stored data stays intact. */
export class FallbackStore implements Store {
  readonly #database: DatabaseStore;
  readonly #onError: (error: unknown) => void;
  #memory?: Promise<MemoryStore>;

  constructor(database: DatabaseStore, onError: (error: unknown) => void) {
    this.#database = database;
    this.#onError = onError;
  }

  read(select: SelectRange): Promise<Slice | undefined> {
    return this.#use((store) => store.read(select));
  }

  replace(list: ListRecord | undefined, entries: readonly Entry[]): Promise<void> {
    return this.#use((store) => store.replace(list, entries));
  }

  extend(addition: Addition): Promise<void> {
    return this.#use((store) => store.extend(addition));
  }

  /** Clears the database even after a failure, since a full disk can still delete and the user may be signing out. */
  async clear(): Promise<void> {
    if (this.#memory) await this.#database.replace(undefined, []).catch(this.#onError);
    await this.replace(undefined, []);
  }

  async #use<Result>(operation: (store: Store) => Promise<Result>): Promise<Result> {
    if (this.#memory) return operation(await this.#memory);
    try {
      return await operation(this.#database);
    } catch (error) {
      return operation(await (this.#memory ??= this.#moveToMemory(error)));
    }
  }

  async #moveToMemory(error: unknown): Promise<MemoryStore> {
    // The handler runs in its own microtask, so that the load does not fail if the handler throws.
    queueMicrotask(() => this.#onError(error));
    const contents = await this.#database.read(({ start, end }) => [start, end]).catch(() => undefined);
    return new MemoryStore(contents);
  }
}
