import type { Edit } from '../editing/edit.js';
import type { Backup } from './backup.js';
import type { DatabaseStore } from './database-store.js';
import { MemoryStore } from './memory-store.js';
import {
  NO_ENTRIES,
  type Addition,
  type EditChanges,
  type Replacement,
  type SelectRange,
  type Slice,
  type Store,
} from './store.js';
import { isTimeout } from './timeout.js';

type Operation = (store: Store) => Promise<Slice | undefined>;

/**
 * Uses the database until it fails or another tab takes the list over, and memory from then on. The list keeps working,
 * and stored data stays intact. Operations run in turn, so a slow write never lands on top of a later one.
 */
export class FallbackStore implements Store {
  readonly #database: DatabaseStore;
  readonly #backup: Backup;
  readonly #onError: (error: unknown) => void;
  #memory?: MemoryStore;
  #queue: Promise<unknown> = Promise.resolve();
  /** The edits at the end of the queue. More can join them until they are written or anything else is queued. */
  #batch?: { readonly changes: Map<string, Edit | undefined>; readonly saving: Promise<Slice | undefined> };

  constructor(database: DatabaseStore, backup: Backup, onError: (error: unknown) => void) {
    this.#database = database;
    this.#backup = backup;
    this.#onError = onError;
  }

  get isInMemory(): boolean {
    return !!this.#memory;
  }

  read(select: SelectRange): Promise<Slice | undefined> {
    const reading = this.#enqueue(() => this.#read(select));
    // The backup is completed after entries have been read, so that the first rows do not wait for it.
    void this.#enqueue(async () => {
      const missing = (await reading)?.entries.length && this.#backup.missing();
      if (missing) await this.#read(missing);
    });
    return reading;
  }

  replace(replacement: Replacement): Promise<Slice | undefined> {
    return this.#write((store) => store.replace(replacement));
  }

  extend(addition: Addition): Promise<Slice | undefined> {
    return this.#write((store) => store.extend(addition));
  }

  /** Calls that share a transaction get the same promise. */
  saveEdits(changes: EditChanges): Promise<Slice | undefined> {
    if (this.#batch) {
      for (const [id, edit] of changes) this.#batch.changes.set(id, edit);
      return this.#batch.saving;
    }
    const all = new Map(changes);
    const saving = this.#write((store) => {
      if (this.#batch?.changes === all) this.#batch = undefined;
      return store.saveEdits(all);
    });
    this.#batch = { changes: all, saving };
    return saving;
  }

  /** Clears the database even from memory, since the user may be signing out. Rejects if that fails. */
  clear(): Promise<void> {
    void this.forget();
    return this.#enqueue(async () => {
      try {
        await this.#database.clear();
      } catch (error) {
        // The rows that could not be deleted must at least not show again.
        if (!this.#memory) this.#report(error);
        this.#moveToMemory(undefined);
        throw error;
      }
    });
  }

  /** Drops what this tab holds of the list, and leaves the database alone. */
  forget(): Promise<void> {
    return this.#enqueue(async () => {
      this.#backup.forget();
      await this.#memory?.clear();
    });
  }

  close(): void {
    void this.#enqueue(async () => this.#database.close());
  }

  #enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
    this.#batch = undefined;
    const result = this.#queue.then(task);
    this.#queue = Promise.allSettled([result]);
    return result;
  }

  async #read(select: SelectRange): Promise<Slice | undefined> {
    if (this.#memory) return this.#memory.read(select);
    try {
      const slice = await this.#database.read(select);
      if (!this.#backup.isTakenOver(slice?.list)) return this.#backup.keep(slice);
      this.#moveToMemory(this.#backup.contents());
    } catch (error) {
      await this.#recoverFrom(error);
    }
    return this.#read(select);
  }

  #write(operation: Operation): Promise<Slice | undefined> {
    return this.#enqueue(async () => {
      // Reading finds out whether another tab has taken the list over.
      await this.#read(NO_ENTRIES);
      if (this.#memory) return operation(this.#memory);
      try {
        const written = await operation(this.#database);
        return written && this.#backup.keep(written);
      } catch (error) {
        return operation(await this.#recoverFrom(error));
      }
    });
  }

  /** Moves to memory, with the whole stored list if that can still be read, and otherwise with the backup. */
  async #recoverFrom(error: unknown): Promise<MemoryStore> {
    this.#report(error);
    const stored = isTimeout(error)
      ? undefined
      : await this.#database.read(({ start, end }) => [start, end]).catch(() => undefined);
    const isUsable = stored && !this.#backup.isTakenOver(stored.list);
    return this.#moveToMemory(isUsable ? this.#backup.keep(stored) : this.#backup.contents());
  }

  #moveToMemory(contents: Slice | undefined): MemoryStore {
    this.#backup.forget();
    return (this.#memory = new MemoryStore(contents));
  }

  #report(error: unknown): void {
    // The handler runs in its own microtask, so that the load does not fail if the handler throws.
    queueMicrotask(() => this.#onError(error));
  }
}
