import type { Edit } from '../editing/edit.js';
import type { Backup } from './backup.js';
import { ClearedError, uniqueTime } from './clear-mark.js';
import type { DatabaseStore } from './database-store.js';
import { MemoryStore } from './memory-store.js';
import {
  NO_ENTRIES,
  type Addition,
  type EditChanges,
  type ListRecord,
  type Replacement,
  type SelectRange,
  type Slice,
  type Store,
} from './store.js';
import { isTimeout } from './timeout.js';

type Operation = (store: Store, list: ListRecord | undefined) => Promise<Slice | undefined>;

/**
 * Uses the database until it fails, the list is cleared or another tab takes it over, and memory from then on. The list
 * keeps working, and stored data stays intact. Operations run in turn, so a slow write never lands on top of a later one.
 */
export class FallbackStore implements Store {
  /** How often this store has learnt that the list was cleared, here or in another tab. */
  clearCount = 0;
  readonly #database: DatabaseStore;
  readonly #backup: Backup;
  readonly #onError: (error: unknown) => void;
  readonly #onCleared: () => void;
  #memory?: MemoryStore;
  /** When this store last learnt of a clear. */
  #clearNotedAt?: number;
  /** While this is set, the connection stays open between operations. */
  #isInUse = false;
  #queue: Promise<unknown> = Promise.resolve();
  /** The edits at the end of the queue. More can join them until they are written or anything else is queued. */
  #batch?: { readonly changes: Map<string, Edit | undefined>; readonly saving: Promise<Slice | undefined> };

  constructor(database: DatabaseStore, backup: Backup, onError: (error: unknown) => void, onCleared: () => void) {
    this.#onCleared = onCleared;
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

  /** Calls that share a transaction get the same promise. Pending edits go into a `blank` list if none is stored. */
  saveEdits(changes: EditChanges, blank?: () => ListRecord): Promise<Slice | undefined> {
    if (this.#batch) {
      for (const [id, edit] of changes) this.#batch.changes.set(id, edit);
      return this.#batch.saving;
    }
    const all = new Map(changes);
    const saving = this.#write(async (store, list) => {
      if (this.#batch?.changes === all) this.#batch = undefined;
      const isNeeded = !list && [...all.values()].some((edit) => edit?.isPending);
      if (isNeeded && blank) await store.replace({ list: blank(), entries: [], outdatedEdits: [] });
      return store.saveEdits(all);
    });
    this.#batch = { changes: all, saving };
    return saving;
  }

  /** Clears the database even from memory, since the user may be signing out. Rejects if that fails. */
  clear(): Promise<void> {
    const time = uniqueTime();
    const hasFailedBefore = this.isInMemory;
    this.noteCleared();
    const clearing = this.#enqueue(() => this.#database.clear(time));
    if (!hasFailedBefore) clearing.catch((error) => this.#report(error));
    return clearing;
  }

  /** Drops what this tab holds of the list, and never uses the database for it again. */
  noteCleared(): void {
    void this.#enqueue(async () => this.#moveToMemory(undefined));
    this.#countClear();
  }

  /** Looks for a clear whose message was missed. A store that uses the database finds one with its next operation. */
  async checkForClear(): Promise<void> {
    if (!this.#memory) return;
    // This does not join the queue, since the database may be stuck.
    if (await this.#database.isClearedSince(this.#clearNotedAt)) this.noteCleared();
    this.close();
  }

  /** Drops the rows in memory, and leaves the database alone. */
  forget(): void {
    void this.#enqueue(async () => {
      this.#backup.forget();
      await this.#memory?.clear();
    });
  }

  setInUse(isInUse: boolean): void {
    this.#isInUse = isInUse;
    if (!isInUse) this.close();
  }

  close(): void {
    void this.#enqueue(async () => this.#database.close());
  }

  #enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
    this.#batch = undefined;
    const result = this.#queue.then(task);
    const queue: Promise<unknown> = Promise.allSettled([result]).then(() => {
      if (!this.#isInUse && this.#queue === queue) this.#database.close();
    });
    this.#queue = queue;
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
    const { clearCount } = this;
    return this.#enqueue(async () => {
      // Reading finds out whether another tab has cleared the list, or taken it over.
      const list = (await this.#read(NO_ENTRIES))?.list;
      // What was fetched or edited before a clear may belong to a user who has signed out.
      const runIn = async (store: Store): ReturnType<Operation> =>
        clearCount === this.clearCount ? operation(store, list) : undefined;
      if (this.#memory) return runIn(this.#memory);
      try {
        const written = await runIn(this.#database);
        return written && this.#backup.keep(written);
      } catch (error) {
        return runIn(await this.#recoverFrom(error));
      }
    });
  }

  /** Moves to memory, with the whole stored list if that can still be read, and otherwise with the backup. */
  async #recoverFrom(error: unknown): Promise<MemoryStore> {
    if (error instanceof ClearedError) {
      this.#countClear();
      return this.#moveToMemory(undefined);
    }
    this.#report(error);
    const stored = isTimeout(error)
      ? undefined
      : await this.#database.read(({ start, end }) => [start, end]).catch(() => undefined);
    const isUsable = stored && !this.#backup.isTakenOver(stored.list);
    return this.#moveToMemory(isUsable ? this.#backup.keep(stored) : this.#backup.contents());
  }

  #countClear(): void {
    this.clearCount++;
    this.#clearNotedAt = uniqueTime();
    this.#onCleared();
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
