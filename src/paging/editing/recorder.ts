import { sameSequence } from '../../contract/same-sequence.js';
import type { Edit, KeyChange } from './edit.js';
import type { Draft, EditLog } from './edit-log.js';
import type { EditedFeed } from './edited-feed.js';
import type { Entry } from './entry.js';
import { isOffline, isRefusal, pendingAmong, untilOf } from './pending-edits.js';
import type { PagerEditOptions, PendingEdit, Settler } from './pending-edits.js';

/** Takes an edit back. It does nothing a second time, or once a refresh has replaced the edit. */
export type Undo = () => void;

/** Puts edits into the log, settles them, and tells the pager's subscribers of both. */
export class Recorder<Item> implements Settler<Item> {
  readonly #feed: EditedFeed<Item>;
  readonly #log: EditLog<Item>;
  readonly #onEdited: (change?: KeyChange) => void;
  #pending = { list: [] as readonly PendingEdit<Item>[], edits: [] as readonly Edit[] };

  constructor(feed: EditedFeed<Item>, log: EditLog<Item>, onEdited: (change?: KeyChange) => void) {
    this.#feed = feed;
    this.#log = log;
    this.#onEdited = onEdited;
  }

  /** It is the same array until the edits change, as a framework's check for changes needs. */
  get pendingEdits(): readonly PendingEdit<Item>[] {
    // Reading the items settles the edits that they show.
    this.#feed.read();
    const edits = this.#log.edits.filter(({ isPending, kind }) => isPending || kind === 'remove');
    const known = this.#pending;
    if (!sameSequence(edits, known.edits)) {
      const list = pendingAmong(this.#log.entries, this);
      this.#pending = { edits, list: list.length || known.list.length ? list : known.list };
    }
    return this.#pending.list;
  }

  hasInserted(key: unknown): boolean {
    return this.#log.entriesOf(key).some(({ edit }) => edit.kind === 'insert');
  }

  /** Where an edit has put an item, unless it was removed since. */
  placeOf(key: unknown): Pick<Edit, 'to' | 'span'> | undefined {
    const { to, span } = this.#log.entriesOf(key).findLast(({ edit }) => edit.kind !== 'update')?.edit ?? {};
    return to && { to: { ...to }, span };
  }

  /** Records what one call of an edit method does. `make` calls `add` for each edit, and throws only before that. */
  record(
    options: PagerEditOptions | undefined,
    make: (add: (draft: Draft<Item>) => Edit<Item>, isPending: boolean) => void,
  ): Undo {
    const until = untilOf(options);
    const isPending = !!until || isOffline(this.#feed.sourceStates);
    const entries: Entry<Item>[] = [];
    make((draft) => {
      const entry = this.#log.add(
        { ...draft, details: { ...draft.details, ...(isPending && { isPending }) } },
        !!until,
      );
      entries.push(entry);
      this.#feed.apply(entry.edit);
      return entry.edit;
    }, isPending);
    const undo = (): void => this.undo(entries);
    until?.then((result) => (isRefusal(result) ? undo() : this.confirm(entries)), undo);
    if (entries.length) this.#onEdited(keyChange(keyIn(entries, 'remove'), keyIn(entries, 'insert')));
    return undo;
  }

  confirm(entries: readonly Entry<Item>[]): void {
    if (entries.filter((entry) => this.#log.confirm(entry)).length) this.#onEdited();
  }

  undo(entries: readonly Entry<Item>[], wholly?: boolean): void {
    if (!entries.filter((entry) => this.#log.undo(entry, wholly)).length) return;
    const inserted = keyIn(entries, 'insert');
    // An item that the source has too is still there, and keeps its key.
    const isGone = inserted !== undefined && !this.#feed.arrangement.find(inserted);
    this.#onEdited(isGone ? keyChange(inserted, keyIn(entries, 'remove')) : undefined);
  }
}

function keyIn<Item>(entries: readonly Entry<Item>[], kind: Edit['kind']): unknown {
  return entries.find(({ edit }) => edit.kind === kind)?.edit.key;
}

function keyChange(from: unknown, to: unknown): KeyChange | undefined {
  if (from === undefined) return undefined;
  return to === undefined ? { from } : { from, to };
}
