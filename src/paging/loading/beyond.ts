import { sharedCount } from '../page.js';
import type { Page } from '../types.js';
import type { Lead } from './edge.js';
import type { Match } from './landmarks.js';
import type { Reads, Reply } from './reads.js';
import type { Found, Search } from './search.js';

/** Collects what lies beyond the loaded items, from the reply in which a search has found them. */
export class Beyond<Item, Key> {
  /** In the direction of the load. */
  readonly #items: Item[] = [];
  readonly #leads: Lead<Key>[] = [];
  #reply!: Reply<Item, Key>;
  #match!: Match;
  /** The loaded items may end in some without a name, which then follow the match, perhaps in the next reply. */
  #namelessToSkip = 0;

  constructor(
    private readonly reads: Reads<Item, Key>,
    private readonly search: Search<Item, Key>,
    found: Found<Item, Key>,
  ) {
    this.#takeFrom(found);
  }

  /**
   * Reads on until something is new. It gives undefined if the server's list may have changed between two replies,
   * which could leave a gap between them. With `needsOverlap`, a source that can overlap its pages must do so.
   */
  async collect(needsOverlap: boolean): Promise<{ page: Page<Item, Key>; leads: readonly Lead<Key>[] } | undefined> {
    const { reads, search } = this;
    const { side, isNumbered } = reads.edge;
    const { next, landmarks } = search;

    // No key leads back over these, so they are all taken now.
    for (const outer of search.oneWayRepliesBeyond(this.#reply)) {
      if (!(await this.#adjoins(outer, this.#reply))) return undefined;
      this.#take(outer, 0);
    }
    // This saves reading the next page again.
    if (next && next !== this.#reply && this.#hasNewItems) this.#takeIfOverlapping(next);

    const isInPlace = isNumbered && this.#reply === next && this.#items.length > 0 && landmarks.isAtEdge(this.#match);
    for (let step = 0; step < search.maxSteps && !isInPlace && !this.#hasNewItems; step++) {
      const lead = reads.leadBeyond(this.#reply, side);
      if (!lead) break;
      const isNext = next && next !== this.#reply && next.query.key === lead.query.key;
      const outer = isNext ? next : await reads.readOverlapping(lead);
      const match = landmarks.match(outer.items);
      if (match && (await this.#leadsOn({ reply: outer, match }, lead))) {
        this.#takeFrom({ reply: outer, match });
      } else if (!this.#takeIfOverlapping(outer)) {
        if ((needsOverlap && outer.page.overlaps) || !(await this.#adjoins(outer, lead))) return undefined;
        this.#take(outer, 0);
      }
    }
    const items = side === 'append' ? this.#items : this.#items.reverse();
    return { page: { ...this.#reply.page, items }, leads: this.#leads };
  }

  get #hasNewItems(): boolean {
    // An item without a key may look like a loaded one, and still be another.
    if (this.reads.namesByContent && !this.#match.depth) return this.#items.length > 0;
    return this.#items.some((item) => this.search.landmarks.isNew(item));
  }

  #take(reply: Reply<Item, Key>, start: number): void {
    const { keyOf, onRepeat } = this.reads.options;
    const earlier = new Map(this.#items.map((item) => [keyOf(item), item]));
    earlier.delete(undefined);
    for (const item of reply.items.slice(start)) {
      if (this.reads.nameOf(item) !== undefined) this.#namelessToSkip = 0;
      if (this.#namelessToSkip) this.#namelessToSkip--;
      else if (earlier.has(keyOf(item))) onRepeat(earlier.get(keyOf(item))!, item);
      else this.#items.push(item);
    }
    this.#leads.unshift({ query: reply.query, origin: reply.origin });
    this.#reply = reply;
  }

  /** Takes the items after a match. Those before it are loaded already, or were inserted among the loaded ones. */
  #takeFrom({ reply, match }: Found<Item, Key>): void {
    const { landmarks } = this.search;
    this.#match = match;
    this.#namelessToSkip = landmarks.namelessAfter(match);
    this.#take(reply, match.end);
    // Items that were asked for again, or that lead on to new ones, are the loaded ones, however they have changed.
    const wereAskedFor = reply !== this.search.next || (reply.page.overlaps && landmarks.isAtEdge(match));
    if (wereAskedFor || (match.isPair && this.#hasNewItems)) return;
    for (const item of reply.items.slice(0, match.end)) {
      const loaded = landmarks.namesakeOf(item);
      if (loaded !== undefined) this.reads.options.onRepeat(loaded, item);
    }
  }

  /** Whether a match in the next reply is surely where the loaded items end. */
  async #leadsOn({ reply, match }: Found<Item, Key>, link: Lead<Key>): Promise<boolean> {
    const { depth } = this.#match;
    if (match.depth > depth) return false;
    if (match.isProof) return true;
    // The outermost item may have been moved past new ones, which would lie in a gap between the replies.
    return (
      this.search.landmarks.leadsToEdge(reply.items, match) && (match.depth === depth || this.#adjoins(reply, link))
    );
  }

  /** Takes a reply if it begins with the items that the latest one ends with. Returns whether it did. */
  #takeIfOverlapping(outer: Reply<Item, Key>): boolean {
    const count = sharedCount(this.#reply.items, outer.items, this.reads.nameOf);
    if (count > 1) this.#take(outer, count);
    return count > 1;
  }

  /**
   * Whether a reply that does not overlap the latest one follows it without a gap. It does if `link`, which leads from
   * one to the other, keeps its place, or if the one that was read first is still the same after the other.
   */
  async #adjoins(outer: Reply<Item, Key>, link: Lead<Key>): Promise<boolean> {
    const { reads } = this;
    const { displaced } = reads.disturbance;
    const keepsPlace = reads.options.source.stableKeys || (outer.page.itemsBefore == null && !displaced.size);
    if (keepsPlace && reads.isSound(link)) return true;
    const [earlier, later] = [this.#reply, outer].sort((a, b) => a.turn - b.turn);
    // The pager's own edits often come in pairs that cancel out, such as an insertion and its removal.
    return (await reads.isUnchanged(earlier)) && (reads.disturbance.displaced.size < 2 || reads.isUnchanged(later));
  }
}
