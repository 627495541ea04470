import type { ItemKeys, KeyOf } from '../item-keys.js';
import type { Feed } from '../listing.js';
import { disturbanceBy, type Disturbance } from './disturbance.js';
import type { Edit, KeyChange, SaveEdits } from './edit.js';
import { EditLog } from './edit-log.js';
import { EditedFeed } from './edited-feed.js';
import { Editor } from './editor.js';

interface Parts<Item> {
  readonly source: Feed<Item>;
  readonly keys: ItemKeys<Item>;
  readonly save?: SaveEdits;
  onEdited(change?: KeyChange): void;
}

/** A pager's edits, as its loader sees them: they disturb the server's pages, and give way to a refresh. */
export class Edits<Item> {
  readonly keys: ItemKeys<Item>;
  readonly feed: EditedFeed<Item>;
  readonly editor: Editor<Item>;
  readonly #log: EditLog<Item>;
  /** The time of the last edit that was made before the latest refresh began. */
  #beforeRefresh = 0;
  /** The edits up to this time give way to the next reload, which will bring newer items. */
  #outdatedUpTo = 0;

  constructor({ source, keys, save, onEdited }: Parts<Item>) {
    const log = (this.#log = new EditLog(save));
    this.keys = keys;
    this.feed = new EditedFeed(source, log, keys);
    this.editor = new Editor({ feed: this.feed, log, keys, onEdited });
  }

  get hasOwnEdits(): boolean {
    return this.#log.hasOwnEdits;
  }

  disturbance(boundary?: number): Disturbance {
    return disturbanceBy(this.#log.edits, boundary);
  }

  /** The source's data has changed, so the next reload replaces every edit so far. */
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
  dropOutdated(stored?: readonly Edit[]): void {
    this.#log.supersede(this.#outdatedUpTo, stored as Edit<Item>[] | undefined);
  }

  borrowKeyOf(keyOf: KeyOf<Item>): void {
    this.keys.borrow(keyOf);
    this.#log.revision++;
  }
}
