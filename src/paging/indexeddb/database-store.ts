import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { ClearedError, isClearedSince, markKeyOf, uniqueTime, type ClearMark, type MarkKey } from './clear-mark.js';
import { instanceCheck } from './instance-check.js';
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
import { withTimeout } from './timeout.js';

/** The version of the stored format. A new one adds a step to `upgrade`, and a frozen fixture to the tests. */
const FORMAT_VERSION = 1;

/** No event fires while a request waits for another tab's upgrade, deletion or transaction, which may never finish. */
const WAIT_TIMEOUT_MS = 3000;

/** A transaction that has started may have much to write, on a slow disk. */
const WORK_TIMEOUT_MS = 30_000;

interface Schema extends DBSchema {
  lists: { key: string | MarkKey; value: ListRecord | ClearMark };
  items: {
    key: [list: string, position: number];
    value: Entry & { list: string; position: number };
    indexes: { key: [list: string, key: string | number] };
  };
}

type Database = IDBPDatabase<Schema>;
type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<Schema, ['lists', 'items'], Mode>;

function upgrade(database: Database, oldVersion: number): void {
  if (oldVersion < 1) {
    database.createObjectStore('lists', { keyPath: 'name' });
    database.createObjectStore('items', { keyPath: ['list', 'position'] }).createIndex('key', ['list', 'key']);
  }
}

/**
 * One list in IndexedDB. It connects on first use, and again after the connection was closed. Once anyone has cleared
 * the list, everything but `clear()` rejects with a `ClearedError`.
 */
export class DatabaseStore implements Store {
  readonly #database: string;
  readonly #name: string;
  readonly #checkInstances = instanceCheck();
  readonly #createdAt = uniqueTime();
  #connection?: Promise<Database>;

  constructor(database: string, name: string) {
    this.#database = database;
    this.#name = name;
  }

  read(select: SelectRange): Promise<Slice | undefined> {
    return this.#transact('readonly', async (transaction, list) => {
      if (!list) return undefined;
      const [from, to] = select(list);
      const entries = from < to ? await transaction.objectStore('items').getAll(this.#range(from, to)) : [];
      return { list, from, entries };
    });
  }

  replace(replacement: Replacement): Promise<Slice | undefined> {
    return this.#transact('readwrite', async (transaction, stored) => {
      if (isOutdated(replacement.list, stored)) return undefined;
      await transaction.objectStore('items').delete(this.#range(-Infinity, Infinity));
      return this.#put(transaction, withReplacement(stored, replacement));
    });
  }

  extend(addition: Addition): Promise<Slice | undefined> {
    return this.#transact('readwrite', async (transaction, list) => {
      if (!canAdd(list, addition)) return undefined;
      const byKey = transaction.objectStore('items').index('key');
      const namesakes = await Promise.all(
        addition.entries.map(({ key }) => (key === undefined ? [] : byKey.getAll([this.#name, key]))),
      );
      const added = addition.entries.filter(
        ({ item }, index) => !namesakes[index].some((stored) => addition.isRepeat(stored.item, item)),
      );
      return this.#put(transaction, withAddition(list, addition, added));
    });
  }

  saveEdits(changes: EditChanges): Promise<Slice | undefined> {
    return this.#transact('readwrite', async (transaction, list) => {
      this.#checkInstances([...changes.values()]);
      return list && this.#put(transaction, withEdits(list, changes));
    });
  }

  async clear(clearedAt = uniqueTime()): Promise<void> {
    // Where there is no IndexedDB, as on a server, nothing can have been stored.
    if (typeof indexedDB === 'undefined') return;
    try {
      await this.#delete({ name: markKeyOf(this.#name), clearedAt });
    } catch (error) {
      if (Object(error).name !== 'QuotaExceededError') throw error;
      // A full disk takes no mark until the rows have gone. If it takes none even then, it takes no rows either.
      await this.#delete();
      await this.#delete({ name: markKeyOf(this.#name), clearedAt }).catch(ignore);
    }
  }

  /** False too if the database cannot be read. */
  isClearedSince(time = this.#createdAt): Promise<boolean> {
    return this.#transact('readonly', async () => false, time).catch((error) => error instanceof ClearedError);
  }

  /** Closes the connection. Running transactions still finish. */
  close(): void {
    this.#connection?.then((database) => database.close(), ignore);
    this.#connection = undefined;
  }

  #delete(mark?: ClearMark): Promise<void> {
    const work = async (transaction: Transaction<'readwrite'>): Promise<void> => {
      await transaction.objectStore('items').delete(this.#range(-Infinity, Infinity));
      await transaction.objectStore('lists').delete(this.#name);
      if (mark) await transaction.objectStore('lists').put(mark);
    };
    return this.#transact('readwrite', work, Infinity);
  }

  async #put(transaction: Transaction<'readwrite'>, slice: Slice): Promise<Slice> {
    const { list, from, entries } = slice;
    this.#checkInstances(entries.map(({ item }) => item));
    const items = transaction.objectStore('items');
    // The callback is async so that an item that cannot be cloned rejects. A throw would leave earlier puts unhandled.
    await Promise.all(entries.map(async (entry, i) => items.put({ ...entry, list: this.#name, position: from + i })));
    await transaction.objectStore('lists').put(list);
    return slice;
  }

  #range(from: number, to: number): IDBKeyRange {
    return IDBKeyRange.bound([this.#name, from], [this.#name, to], false, true);
  }

  async #transact<Mode extends 'readonly' | 'readwrite', Result>(
    mode: Mode,
    work: (transaction: Transaction<Mode>, list: ListRecord | undefined) => Promise<Result>,
    notClearedSince = this.#createdAt,
  ): Promise<Result> {
    const database = await this.#connect();
    const transaction: Transaction<Mode> = database.transaction(['lists', 'items'], mode);
    const run = async (): Promise<Result> => {
      const records = [this.#name, markKeyOf(this.#name)].map((key) => transaction.objectStore('lists').get(key));
      const [list, mark] = await this.#within(WAIT_TIMEOUT_MS, 'answer', Promise.all(records));
      if (isClearedSince(notClearedSince, mark as ClearMark | undefined)) throw new ClearedError();
      return work(transaction, list as ListRecord | undefined);
    };
    try {
      // A full quota only shows when the transaction commits.
      return (await this.#within(WORK_TIMEOUT_MS, 'finish', Promise.all([run(), transaction.done])))[0];
    } catch (error) {
      try {
        // An exception does not abort the transaction, which would then delete the old items and store no new ones.
        transaction.abort();
      } catch {
        // The transaction has already aborted.
      }
      throw error;
    }
  }

  async #connect(): Promise<Database> {
    // An open connection would block another tab that upgrades or deletes the database.
    const release = (): void => this.close();
    this.#connection ??= openDB<Schema>(this.#database, FORMAT_VERSION, {
      upgrade,
      blocking: release,
      terminated: release,
    });
    try {
      return await this.#within(WAIT_TIMEOUT_MS, 'open', this.#connection);
    } catch (error) {
      // The next use tries again, and a connection that opens late is closed.
      release();
      throw error;
    }
  }

  #within<Result>(ms: number, verb: string, promise: Promise<Result>): Promise<Result> {
    return withTimeout(promise, ms, `The database "${this.#database}" did not ${verb} within ${ms} ms`);
  }
}

/** Swallows a failure that does no harm, or that the operation which needed the connection already reports. */
function ignore(): void {}
