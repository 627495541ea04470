import { ID_PREFIX, type Edit, type SaveEdits } from './edit.js';

// The function is typed as a method, since otherwise a `Pager<Mail>` would not be a `Pager<Mail | Header>`.
/**
 * The second argument of `pager.update()`: the new item, or a function that makes it from the current one.
 * @shownAs type Change<Item> = Item | ((item: Item) => Item)
 */
export type Change<Item> = Item | { change(item: Item): Item }['change'];

interface Entry<Item> {
  edit: Edit<Item>;
  /** For an update by a function: that function, so that it can run again when an earlier update is undone. */
  readonly update?: (item: Item) => Item;
  /** For an update: the item before it, if that was known. */
  before?: Item;
}

/** The edits that are in force, oldest first. */
export class EditLog<Item> {
  /** Goes up with every change other than a new edit. What was computed from the edits must then be computed again. */
  revision = 0;
  #entries: Entry<Item>[] = [];
  #latestTime = 0;
  readonly #idPrefix = `${ID_PREFIX}${Math.random().toString(36).slice(2)}:`;
  #count = 0;
  readonly #save?: SaveEdits;

  constructor(save?: SaveEdits) {
    this.#save = save;
  }

  get edits(): Edit<Item>[] {
    return this.#entries.map(({ edit }) => edit);
  }

  get isEmpty(): boolean {
    return !this.#entries.length;
  }

  /** Whether any edit was made through this log, rather than read from a store. */
  get hasOwnEdits(): boolean {
    return this.#entries.some(({ edit }) => this.#isOwn(edit));
  }

  /** The time of the newest edit. A refresh notes it as it starts, and passes it to `supersede` when it has arrived. */
  get latestTime(): number {
    return this.#latestTime;
  }

  add(details: Omit<Edit<Item>, 'id' | 'time'>, inputs?: Omit<Entry<Item>, 'edit'>): Edit<Item> {
    this.#latestTime = Math.max(Date.now(), this.#latestTime + 0.001);
    const edit = { ...details, id: this.#idPrefix + this.#count++, time: this.#latestTime };
    this.#entries.push({ ...inputs, edit });
    this.#saveChanges([edit]);
    return edit;
  }

  /** Takes an edit back, and keeps the effect of later ones. Returns false if it was not in force. */
  undo(id: string): boolean {
    const index = this.#entries.findLastIndex(({ edit }) => edit.id === id);
    if (index < 0) return false;
    const entry = this.#entries[index];
    const later = this.#laterEditsOfItem(index);
    // Without its insertion there is no item, so whatever was done to it goes too.
    const undone = entry.edit.kind === 'insert' ? [entry, ...later] : [entry];
    this.#entries = this.#entries.filter((other) => !undone.includes(other));
    if (entry.edit.kind === 'update') this.#runUpdates(later, entry.before);
    // A store keeps only the latest update of an item, which may now be another.
    const latestUpdate = this.edits.findLast(({ kind, key }) => kind === 'update' && key === entry.edit.key);
    this.#saveChanges(latestUpdate ? [latestUpdate] : [], undone);
    this.revision++;
    return true;
  }

  /** Runs the updates that were waiting for their items, as far as `find` has those now, and returns them. */
  runWaitingUpdates(find: (key: unknown) => Item | undefined): Edit<Item>[] {
    const completed = this.#entries.flatMap((entry, index) => {
      const item = isWaiting(entry.edit) ? find(entry.edit.key) : undefined;
      if (item === undefined) return [];
      const entries = [entry, ...this.#laterEditsOfItem(index)];
      this.#runUpdates(entries, item);
      return entries.map(({ edit }) => edit).filter(({ kind }) => kind === 'update');
    });
    this.#saveChanges(completed);
    return completed;
  }

  /**
   * Drops the edits up to `time`, because a refresh has brought newer items. `stored` is what a store holds at this
   * moment, from other tabs and earlier visits too, and stays in force.
   */
  supersede(time: number, stored: readonly Edit<Item>[] = []): void {
    if (this.isEmpty && !stored.length) return;
    const storedIds = new Set(stored.map(({ id }) => id));
    const own = this.#entries.filter(({ edit }) => this.#isOwn(edit) && (edit.time > time || storedIds.has(edit.id)));
    const others = stored.filter((edit) => !this.#isOwn(edit)).map((edit) => ({ edit }));
    this.#entries = [...own, ...others].sort((a, b) => a.edit.time - b.edit.time);
    this.#latestTime = Math.max(this.#latestTime, this.#entries.at(-1)?.edit.time ?? 0);
    this.revision++;
  }

  /** Saves the edits after `time` again, since a store that had no list yet could not keep them. */
  saveSince(time: number): void {
    this.#saveChanges(this.edits.filter((edit) => this.#isOwn(edit) && edit.time > time));
  }

  /** The later edits with the same key, until that key is inserted anew. */
  #laterEditsOfItem(index: number): Entry<Item>[] {
    const { key } = this.#entries[index].edit;
    const later = this.#entries.slice(index + 1).filter(({ edit }) => edit.key === key);
    const end = later.findIndex(({ edit }) => edit.kind === 'insert');
    return end < 0 ? later : later.slice(0, end);
  }

  /** Runs the updates among one item's entries, starting from `item`. */
  #runUpdates(entries: readonly Entry<Item>[], item: Item | undefined): void {
    for (const entry of entries.filter(({ edit }) => edit.kind === 'update')) {
      entry.before = item;
      try {
        if (entry.update) entry.edit = { ...entry.edit, item: item === undefined ? item : entry.update(item) };
      } catch (error) {
        // Whoever made the update is no longer there to catch this.
        console.error(error);
        entry.edit = { ...entry.edit, item };
      }
      item = entry.edit.item;
    }
  }

  #saveChanges(saved: readonly Edit<Item>[], deleted: readonly Entry<Item>[] = []): void {
    const complete = saved.filter((edit) => !isWaiting(edit));
    const deletedIds = deleted.map(({ edit }) => edit.id);
    if (complete.length || deletedIds.length) this.#save?.(complete, deletedIds);
  }

  #isOwn({ id }: Edit): boolean {
    return id.startsWith(this.#idPrefix);
  }
}

function isWaiting({ kind, item }: Edit): boolean {
  return kind === 'update' && item === undefined;
}
