import { clamp } from '../../contract/clamp.js';
import type { ItemKeys, KeyOf } from '../item-keys.js';
import type { Feed } from '../listing.js';
import { disturbanceBy, type Disturbance } from './disturbance.js';
import type { KeyChange, SaveEdits, StoredEdits } from './edit.js';
import { EditLog } from './edit-log.js';
import { EditedFeed } from './edited-feed.js';
import { Editor } from './editor.js';
import { KeyCheck } from './key-check.js';
import { Recorder } from './recorder.js';

interface Parts<Item> {
  readonly source: Feed<Item>;
  readonly keys: ItemKeys<Item>;
  readonly save?: SaveEdits;
  report(message: string): void;
  onEdited(change?: KeyChange): void;
}

/** A pager's edits, as its loader sees them: they disturb the server's pages, and give way to a refresh. */
export class Edits<Item> {
  readonly keys: ItemKeys<Item>;
  readonly feed: EditedFeed<Item>;
  readonly editor: Editor<Item>;
  readonly recorder: Recorder<Item>;
  readonly #log: EditLog<Item>;
  /** The time of the last edit that was made before the latest refresh began. */
  #beforeRefresh = 0;
  /** The edits up to this time give way to the next reload, which will bring newer items. */
  #outdatedUpTo = 0;
  #clearCount?: number;

  constructor({ source, keys, save, report, onEdited }: Parts<Item>) {
    const log = (this.#log = new EditLog(save));
    this.keys = keys;
    const keyCheck = new KeyCheck(report);
    this.feed = new EditedFeed(source, log, keys, keyCheck);
    this.recorder = new Recorder(this.feed, log, onEdited);
    this.editor = new Editor({ feed: this.feed, recorder: this.recorder, keys, keyCheck });
  }

  get hasOwnEdits(): boolean {
    return this.#log.hasOwnEdits;
  }

  disturbance(boundary?: number): Disturbance {
    return disturbanceBy(this.#log.edits, boundary);
  }

  /** The source's data has changed, so the next reload replaces every edit so far that is not pending. */
  noteNewData(): void {
    this.#outdatedUpTo = this.#log.latestTime;
  }

  noteMediatorRefreshStart(): void {
    this.#beforeRefresh = this.#log.latestTime;
  }

  noteMediatorRefreshEnd(hasStored: boolean): void {
    this.#outdatedUpTo = Math.max(this.#outdatedUpTo, this.#beforeRefresh);
    this.#log.saveSince(this.#outdatedUpTo);
    // No reload follows a refresh that found nothing new.
    if (!hasStored) this.dropOutdated();
  }

  /** Drops the edits that a refresh has replaced, and takes over those that the source has stored. */
  dropOutdated(stored?: StoredEdits): void {
    const { feed } = this;
    if (stored && stored.clearCount !== (this.#clearCount ?? stored.clearCount)) this.#log.clear();
    this.#clearCount = stored?.clearCount;
    this.#log.supersede(this.#outdatedUpTo, stored as StoredEdits<Item> | undefined);
    // A store is read again for many reasons, and knows best how old its items are. Its time is in whole milliseconds,
    // so within that millisecond only this pager's own refresh can tell which edits came first.
    feed.askedAfter = stored
      ? clamp(this.#beforeRefresh, stored.refreshedAt - 0.001, stored.refreshedAt + 0.999)
      : this.#outdatedUpTo;
    feed.hiddenUpTo = stored?.isDenied ? feed.hiddenUpTo || this.#log.latestTime : 0;
  }

  borrowKeyOf(keyOf: KeyOf<Item>): void {
    this.keys.borrow(keyOf);
    this.#log.revision++;
  }
}
