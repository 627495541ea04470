import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import {
  withAddition,
  canAdd,
  type Entry,
  type Addition,
  type ListRecord,
  type SelectRange,
  type Slice,
  type Store,
} from './store.js';

/** The version of the stored format. A new one adds a step to `upgrade`, and a frozen fixture to the tests. */
const FORMAT_VERSION = 1;

/** An open request fires no event while it waits for another tab's upgrade or deletion, which may never finish. */
const OPEN_TIMEOUT_MS = 3000;

interface Schema extends DBSchema {
  lists: { key: string; value: ListRecord };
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

/** One list in IndexedDB. It connects on first use, and again after the connection was closed. */
export class DatabaseStore implements Store {
  readonly #database: string;
  readonly #name: string;
  #connection?: Promise<Database>;

  constructor(database: string, name: string) {
    this.#database = database;
    this.#name = name;
  }

  read(select: SelectRange): Promise<Slice | undefined> {
    return this.#transact('readonly', async (transaction) => {
      const list = await transaction.objectStore('lists').get(this.#name);
      if (!list) return undefined;
      const [from, to] = select(list);
      const entries = from < to ? await transaction.objectStore('items').getAll(this.#range(from, to)) : [];
      return { list, from, entries };
    });
  }

  replace(list: ListRecord | undefined, entries: readonly Entry[]): Promise<void> {
    return this.#transact('readwrite', async (transaction) => {
      await transaction.objectStore('items').delete(this.#range(-Infinity, Infinity));
      if (list) await this.#put(transaction, list, list.start, entries);
      else await transaction.objectStore('lists').delete(this.#name);
    });
  }

  extend(addition: Addition): Promise<void> {
    return this.#transact('readwrite', async (transaction) => {
      const list = await transaction.objectStore('lists').get(this.#name);
      if (!canAdd(list, addition)) return;
      const byKey = transaction.objectStore('items').index('key');
      const copies = await Promise.all(
        addition.entries.map(({ key }) => (key === undefined ? 0 : byKey.count([this.#name, key]))),
      );
      const added = addition.entries.filter((_, index) => !copies[index]);
      const next = withAddition(list, addition, added.length);
      await this.#put(transaction, next, addition.side === 'append' ? list.end : next.start, added);
    });
  }

  /** Closes the connection. Running transactions still finish. */
  close(): void {
    this.#connection?.then((database) => database.close(), ignore);
    this.#connection = undefined;
  }

  async #put(
    transaction: Transaction<'readwrite'>,
    list: ListRecord,
    from: number,
    entries: readonly Entry[],
  ): Promise<void> {
    const items = transaction.objectStore('items');
    // The callback is async so that an item that cannot be cloned rejects. A throw would leave earlier puts unhandled.
    await Promise.all(entries.map(async (entry, i) => items.put({ ...entry, list: this.#name, position: from + i })));
    await transaction.objectStore('lists').put(list);
  }

  #range(from: number, to: number): IDBKeyRange {
    return IDBKeyRange.bound([this.#name, from], [this.#name, to], false, true);
  }

  async #transact<Mode extends 'readonly' | 'readwrite', Result>(
    mode: Mode,
    work: (transaction: Transaction<Mode>) => Promise<Result>,
  ): Promise<Result> {
    const database = await (this.#connection ??= this.#open());
    const transaction: Transaction<Mode> = database.transaction(['lists', 'items'], mode);
    try {
      // A full quota only shows when the transaction commits.
      return (await Promise.all([work(transaction), transaction.done]))[0];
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

  #open(): Promise<Database> {
    return new Promise((resolve, reject) => {
      // An open connection would block another tab that upgrades or deletes the database.
      const release = (): void => this.close();
      const opening = openDB<Schema>(this.#database, FORMAT_VERSION, {
        upgrade,
        blocking: release,
        terminated: release,
      });
      const timer = setTimeout(() => {
        reject(new Error(`The database "${this.#database}" did not open within ${OPEN_TIMEOUT_MS} ms`));
        opening.then((late) => late.close(), ignore);
      }, OPEN_TIMEOUT_MS);
      void opening.then(resolve, reject).then(() => clearTimeout(timer));
    });
  }
}

/** Swallows a failure to open, which the operation that needed the connection already reports. */
function ignore(): void {}
