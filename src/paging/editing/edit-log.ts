import { ID_PREFIX, type Edit, type SaveEdits, type StoredEdits } from './edit.js';
import { endedAmong, outlasting } from './ending.js';
import { Entry, type Change } from './entry.js';

/** What the editor says about a new edit. */
export interface Draft<Item> {
  readonly details: Omit<Edit<Item>, 'id' | 'time'>;
  readonly change?: Change<Item>;
  readonly before?: Item;
}

/** The edits that are in force, oldest first. */
export class EditLog<Item> {
  /** Goes up with every change other than a new edit. What was computed from the edits must then be computed again. */
  revision = 0;
  #entries = new Set<Entry<Item>>();
  readonly #byKey = new Map<unknown, Entry<Item>[]>();
  /** The stored edits of others that were ended here. A read that began before that still has them. */
  readonly #deletedIds = new Set<string>();
  #latestTime = 0;
  #endedUpTo = 0;
  readonly #idPrefix = `${ID_PREFIX}${Math.random().toString(36).slice(2)}:`;
  #count = 0;
  readonly #save?: SaveEdits;

  constructor(save?: SaveEdits) {
    this.#save = save;
  }

  get entries(): Entry<Item>[] {
    return [...this.#entries];
  }

  get edits(): Edit<Item>[] {
    return this.entries.map(({ edit }) => edit);
  }

  get isEmpty(): boolean {
    return !this.#entries.size;
  }

  /** Whether any edit was made through this log, rather than read from a store. */
  get hasOwnEdits(): boolean {
    return this.edits.some((edit) => this.#isOwn(edit));
  }

  /** When an edit was last made or confirmed. A refresh notes it as it starts, and passes it to `supersede` later. */
  get latestTime(): number {
    return this.#latestTime;
  }

  entriesOf(key: unknown): readonly Entry<Item>[] {
    return this.#byKey.get(key) ?? [];
  }

  add({ details, change, before }: Draft<Item>, isAwaited: boolean): Entry<Item> {
    const entry = new Entry({ ...details, id: this.#idPrefix + this.#count++, time: this.#tick() }, change, before);
    entry.isAwaited = isAwaited;
    this.#append(entry);
    this.#fold(entry);
    this.#saveChanges([entry]);
    return entry;
  }

  /**
   * Takes an edit back, and keeps the effect of later ones. With `wholly`, the updates that it stands for go too.
   * Returns false if it was not in force.
   */
  undo(entry: Entry<Item>, wholly = false): boolean {
    const { kind, key, isPending } = entry.edit;
    const isOutdated = !entry.isInLog && !isPending && entry.since <= this.#endedUpTo;
    if (!entry.holder || isOutdated || (entry.isUndone && !wholly)) return false;
    if (kind === 'update') {
      const before = wholly && entry.earlier ? undefined : entry.before;
      if (wholly || (!isPending && entry.earlier && entry.earlier.since <= this.#endedUpTo)) entry.earlier = undefined;
      entry.isUndone = true;
      const changed = entry.rerun(before, this.#endedUpTo);
      const emptied = changed.filter(({ effect }) => !effect);
      for (const each of emptied) this.#delete(each);
      if (wholly) entry.isEnded = !entry.isInLog;
    } else {
      // Without its insertion there is no item, so whatever was done to it goes too.
      const later = this.entriesOf(key).slice(this.entriesOf(key).indexOf(entry) + 1);
      const end = kind === 'insert' ? later.findIndex(({ edit }) => edit.kind === 'insert') : 0;
      for (const each of [entry, ...(end < 0 ? later : later.slice(0, end))]) this.#delete(each, true);
    }
    // A store keeps only the latest update of an item, which may now be another.
    this.#saveChanges(this.entriesOf(key).filter(({ edit }) => edit.kind === 'update'));
    this.revision++;
    return true;
  }

  /** The server has a pending edit, which now lasts until the next refresh. Returns false if it was not pending. */
  confirm(entry: Entry<Item>): boolean {
    if (!entry.isInLog || !entry.edit.isPending) return false;
    entry.edit = { ...entry.edit, isPending: false };
    entry.isAwaited = false;
    entry.since = this.#tick();
    // The steps that it stands for are confirmed with it.
    entry.earlier &&= { ...entry.earlier, since: entry.since };
    this.#saveChanges([entry, ...this.#fold(entry)]);
    return true;
  }

  /** Ends pending edits, because items that were asked for after `time` show them. */
  settle(edits: ReadonlySet<Edit>, time: number): void {
    const shown = this.entries.filter(({ edit }) => edits.has(edit));
    // The later edits of those items may have outlasted the refresh only because of them.
    const outdated = new Set(edits);
    for (const { edit, effect } of shown.flatMap(({ edit }) => this.entriesOf(edit.key))) {
      if (!edit.isPending && effect!.since <= time) outdated.add(edit);
    }
    const ended = endedAmong(this.edits, (edit) => outdated.has(edit));
    this.#saveChanges(this.#end(ended, true));
    for (const entry of shown) this.confirm(entry);
    this.revision++;
  }

  /** Runs the updates that were waiting for their items, as far as `find` has those now. Returns whether any ran. */
  runWaitingUpdates(find: (key: unknown) => Item | undefined): boolean {
    const completed = this.entries.flatMap((entry) => {
      const item = entry.isWaiting ? find(entry.edit.key) : undefined;
      return item === undefined ? [] : entry.rerun(item, this.#endedUpTo);
    });
    this.#saveChanges(completed);
    return completed.length > 0;
  }

  /**
   * Ends the edits up to `time` that are not pending, because a refresh has brought newer items. `stored` is what a
   * store holds at this moment, from other tabs and earlier visits too, and stays in force.
   */
  supersede(time: number, { edits = [], settledIds }: Partial<StoredEdits<Item>> = {}): void {
    this.#endedUpTo = time;
    if (this.isEmpty && !edits.length) return;
    const stored = new Map(edits.filter(({ id }) => !this.#deletedIds.has(id)).map((edit) => [edit.id, edit]));
    const settled = new Set(settledIds);
    const gone = new Set<string>();
    for (const entry of this.#entries) {
      const { id, isPending } = entry.edit;
      if (!stored.has(id) && (!this.#isOwn(entry.edit) || (isPending && settled.has(id)))) gone.add(id);
    }
    this.#end(gone);
    this.#takeOver(stored);
    const outdated = new Set<Edit>();
    for (const { edit, effect } of this.#entries) {
      if (!edit.isPending && effect!.since <= time && !stored.has(edit.id)) outdated.add(edit);
    }
    this.#end(endedAmong(this.edits, (edit) => outdated.has(edit)));
    this.revision++;
  }

  /** Ends every edit, and leaves the store alone. */
  clear(): void {
    this.#end(new Set(this.edits.map(({ id }) => id)));
    this.revision++;
  }

  /** Saves the edits that outlast a refresh from `time` again, since a store that had no list could not keep them. */
  saveSince(time: number): void {
    const own = this.entries.filter(({ edit }) => this.#isOwn(edit));
    this.#saveChanges(own.filter(({ edit, effect }) => edit.isPending || effect!.since > time));
  }

  /** Adds the stored edits of others, and learns which edits they have confirmed. */
  #takeOver(stored: ReadonlyMap<string, Edit<Item>>): void {
    const entries = new Map(this.entries.map((entry) => [entry.edit.id, entry]));
    for (const edit of stored.values()) {
      const known = entries.get(edit.id);
      // A read that began before an edit was confirmed here still has it as pending.
      const isPending = edit.isPending && (!known || known.edit.isPending);
      if (known) known.edit = { ...(this.#isOwn(edit) ? known.edit : edit), isPending };
      else if (!this.#isOwn(edit)) entries.set(edit.id, new Entry(edit));
      this.#latestTime = Math.max(this.#latestTime, edit.time);
    }
    this.#entries = new Set();
    this.#byKey.clear();
    for (const entry of [...entries.values()].sort((a, b) => a.edit.time - b.edit.time)) this.#append(entry);
  }

  #append(entry: Entry<Item>): void {
    this.#entries.add(entry);
    if (!this.#byKey.get(entry.edit.key)?.push(entry)) this.#byKey.set(entry.edit.key, [entry]);
    const previous = this.#updateBeside(entry, -1);
    if (previous && !previous.next?.holder) previous.next = entry;
  }

  /** The nearest update of the same item, for an entry that is an update. An insertion starts another item. */
  #updateBeside(entry: Entry<Item>, step: 1 | -1): Entry<Item> | undefined {
    if (entry.edit.kind !== 'update') return undefined;
    const ofItem = this.entriesOf(entry.edit.key);
    let index = ofItem.lastIndexOf(entry) + step;
    while (ofItem[index]?.edit.kind === 'move') index += step;
    return ofItem[index]?.edit.kind === 'update' ? ofItem[index] : undefined;
  }

  /** Joins an update with those beside it, where they would end together. Returns the later one if it took this in. */
  #fold(entry: Entry<Item>): Entry<Item>[] {
    const join = (first?: Entry<Item>, second?: Entry<Item>): boolean => {
      if (!first || !second || !first.edit.isPending !== !second.edit.isPending) return false;
      if ([first, second].some((each) => each.isAwaited || each.isWaiting)) return false;
      // A store may have kept the edit through a refresh, and it must not pass for one that has ended.
      if (first.since <= this.#endedUpTo) first.since = this.#tick();
      second.absorb(first);
      this.#delete(first);
      return true;
    };
    const later = this.#updateBeside(entry, 1);
    join(this.#updateBeside(entry, -1), entry);
    return join(entry, later) ? [later!] : [];
  }

  /** Returns the remaining entries that had to change. */
  #end(ids: ReadonlySet<string>, deletesStored = false): Entry<Item>[] {
    const ended = this.entries.filter(({ edit }) => ids.has(edit.id));
    for (const entry of ended) this.#delete(entry, true, deletesStored);
    const update = outlasting(ended.map(({ edit }) => edit));
    return this.entries.filter((entry) => entry.edit !== (entry.edit = update(entry.edit)));
  }

  #delete(entry: Entry<Item>, isEnded = false, deletesStored = true): void {
    const { id, key } = entry.edit;
    const ofItem = this.#byKey.get(key)!;
    ofItem.splice(ofItem.indexOf(entry), 1);
    if (!ofItem.length) this.#byKey.delete(key);
    this.#entries.delete(entry);
    entry.isInLog = false;
    entry.isEnded = isEnded;
    if (!deletesStored) return;
    if (!this.#isOwn(entry.edit)) this.#deletedIds.add(id);
    this.#save?.([], [id]);
  }

  #saveChanges(entries: readonly Entry<Item>[]): void {
    const edits = entries.filter((entry) => entry.isInLog && !entry.isWaiting).map(({ edit }) => edit);
    if (edits.length) this.#save?.(edits, []);
  }

  #tick(): number {
    return (this.#latestTime = Math.max(Date.now(), this.#latestTime + 0.001));
  }

  #isOwn({ id }: Edit): boolean {
    return id.startsWith(this.#idPrefix);
  }
}
