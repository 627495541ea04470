import type { Edit } from './edit.js';
import { changedFields, patched } from './fields.js';

// The function is typed as a method, since otherwise a `Pager<Mail>` would not be a `Pager<Mail | Header>`.
/**
 * The second argument of `pager.update()`: the new item, or a function that makes it from the current one.
 * @shownAs type Change<Item> = Item | ((item: Item) => Item)
 */
export type Change<Item> = Item | { change(item: Item): Item }['change'];

/** What a run of updates amounts to, apart from the item. */
interface Effect {
  /** Only a refresh that starts after this time ends it. */
  readonly since: number;
  readonly fields?: readonly string[];
}

/**
 * An edit, and what it takes to undo it.
 *
 * The log keeps only the last of a run of updates, which stands for the others. An update refers to the next one and
 * never to an earlier one, so an old version of an item lives only while the app holds a function that needs it.
 */
export class Entry<Item> {
  /** When the edit was made, or else confirmed. */
  since: number;
  /** Whether a promise in this pager will settle it. */
  isAwaited = false;
  isInLog = true;
  /** Whether this step is taken back. It stays in the log while it stands for earlier ones. */
  isUndone = false;
  /** Whether it has left the log for good, with all that it stood for. */
  isEnded = false;
  next?: Entry<Item>;
  /** The earlier updates that it stands for. */
  earlier?: Effect;
  /** The fields that this step alone has changed, if its edit names any. */
  #fields?: readonly string[];
  readonly #change?: Change<Item>;

  constructor(
    public edit: Edit<Item>,
    change: Change<Item> | undefined = edit.item,
    /** For an update: the item before it, if that was known. */
    public before?: Item,
  ) {
    this.since = edit.time;
    this.#fields = edit.fields;
    this.#change = change;
  }

  /** Whether it is an update by a function, whose item has not loaded yet. */
  get isWaiting(): boolean {
    return this.edit.kind === 'update' && this.edit.item === undefined;
  }

  /** Undefined once every step that it stands for is undone. */
  get effect(): Effect | undefined {
    return this.isUndone ? this.earlier : combine(this.earlier, { since: this.since, fields: this.#fields });
  }

  /** The entry that stands for this one in the log, if any does. */
  get holder(): Entry<Item> | undefined {
    for (const entry of chainFrom(this)) if (entry.isInLog || entry.isEnded) return entry.isInLog ? entry : undefined;
    return undefined;
  }

  /** Stands for the update before it from now on. */
  absorb(previous: Entry<Item>): void {
    const { effect } = previous;
    // The steps that it stood for already can still be undone, and must know what lies before them.
    for (let step = previous.next; step && !step.isInLog; step = step.next)
      step.earlier = combine(effect, step.earlier);
    this.earlier = combine(effect, this.earlier);
    this.edit = { ...this.edit, fields: this.effect?.fields };
  }

  /**
   * Runs this update and the later ones again, starting from `item`. Returns those that are in the log. Steps up to
   * `endedUpTo` have given way to a refresh.
   */
  rerun(item: Item | undefined, endedUpTo: number): Entry<Item>[] {
    const logged: Entry<Item>[] = [];
    let [{ earlier }, kept] = [this, item];
    for (const entry of chainFrom(this)) {
      entry.earlier = earlier;
      entry.#run(item);
      item = entry.isEnded ? kept : entry.edit.item;
      const { effect } = entry;
      const isOver = entry.isInLog || entry.isEnded || (!entry.edit.isPending && effect && effect.since <= endedUpTo);
      earlier = isOver ? undefined : effect;
      if (!entry.isInLog) continue;
      kept = item;
      logged.push(entry);
    }
    return logged;
  }

  #run(before: Item | undefined): void {
    const change = this.#change;
    let item = (this.before = before);
    if (this.isUndone || this.isEnded) {
      // The item passes through.
    } else if (typeof change !== 'function') {
      item = patched(before, { ...this.edit, item: change, fields: this.#fields });
    } else if (before !== undefined) {
      try {
        item = (change as (item: Item) => Item)(before);
      } catch (error) {
        // Whoever made the update is no longer there to catch this.
        console.error(error);
      }
      if (this.#fields || this.edit.isPending) this.#fields = changedFields(before, item);
    }
    this.edit = { ...this.edit, item, fields: this.effect?.fields };
  }
}

function* chainFrom<Item>(first: Entry<Item>): Generator<Entry<Item>> {
  for (let entry: Entry<Item> | undefined = first; entry; entry = entry.next) yield entry;
}

function combine(a: Effect | undefined, b: Effect | undefined): Effect | undefined {
  if (!a || !b) return a ?? b;
  const fields = a.fields && b.fields && [...new Set([...a.fields, ...b.fields])];
  return { since: Math.max(a.since, b.since), fields };
}
