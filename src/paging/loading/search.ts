import { opposite } from '../listing.js';
import { isBetter, type Landmarks, type Match } from './landmarks.js';
import type { Reads, Reply } from './reads.js';

/** How many pages a search reads in each direction, on top of as many as have been loaded. */
export const MAX_STEPS = 20;
/** Where pages are small, it reads as many as hold this many items. */
const MIN_REACH = 200;
const FEW_STEPS = 2;

/** A reply that holds the place where the loaded items end. */
export interface Found<Item, Key> {
  readonly reply: Reply<Item, Key>;
  readonly match: Match;
  /** Whether it is only the best that a whole search has found. */
  readonly isGuess?: boolean;
}

/** For a reply that has no landmark, but is known to begin where the loaded items end. */
const BEFORE_ALL: Match = { end: 0, depth: Infinity, isPair: false, isProof: false };

/** Looks for the loaded items in the server's list, starting from the page that should have followed them. */
export class Search<Item, Key> {
  /** The first reply that had items. Reading it again shows whether the list has changed during the search. */
  witness?: Reply<Item, Key>;
  /** How many items the server has gained, or NaN. */
  readonly #growth: number;
  /** The replies of the walk towards the loaded items, outermost first. */
  readonly #inward: Reply<Item, Key>[] = [];
  /** The replies of the walk away from them, innermost first. */
  readonly #outward: Reply<Item, Key>[] = [];
  #best?: Found<Item, Key>;

  constructor(
    private readonly reads: Reads<Item, Key>,
    public landmarks: Landmarks<Item>,
    readonly next: Reply<Item, Key> | undefined,
    private readonly allLandmarks: () => Promise<Landmarks<Item>>,
  ) {
    if (next?.items.length) this.witness = next;
    this.#growth = (next?.page.total ?? NaN) - (reads.edge.total ?? NaN);
  }

  get maxSteps(): number {
    const { namesByContent, isHopeless, options } = this.reads;
    // Items without keys may just have changed, so they are not looked for far unless the total has changed too.
    if (namesByContent && !this.#growth) return FEW_STEPS;
    if (isHopeless) return 1;
    const pageLength = Math.min(options.config.pageSize, this.#inward[0]?.items.length || Infinity);
    return Math.max(MAX_STEPS, MIN_REACH / options.config.pageSize) + this.landmarks.count / pageLength;
  }

  /** What was read on the way in to a reply, nearest first, if the source has no key that leads out again. */
  oneWayRepliesBeyond(reply: Reply<Item, Key>): Reply<Item, Key>[] {
    const { reads, next } = this;
    if (!next || next.query.type === reads.edge.side) return [];
    const replies = [next, ...this.#inward];
    return replies.slice(0, Math.max(0, replies.indexOf(reply))).reverse();
  }

  async run(): Promise<Found<Item, Key> | undefined> {
    const { reads, next } = this;
    if (next && (reads.edge.isNumbered || this.landmarks.begin(next.items))) this.#consider(next);
    const found = this.#isCertain ? this.#best : await this.#conclude(await this.#walk());
    // Only all of the loaded items can tell whether anything that follows the match is new.
    if (found && found.reply !== next && (found !== this.#best || found.match.end < found.reply.items.length)) {
      this.landmarks = await this.allLandmarks();
    }
    return found;
  }

  /** Reads in each direction by turns. Gives the reply at the far end of the list, if the walk inward got there. */
  async #walk(): Promise<Reply<Item, Key> | undefined> {
    const { reads, next } = this;
    const { side, isNumbered } = reads.edge;
    const starts = next ? [next] : [];
    if (next?.page.isShiftable && Math.abs(this.#growth) >= reads.options.config.pageSize) {
      // If the whole change lies before the loaded items, they have moved by just that much.
      starts.push(await reads.readOverlapping({ query: { ...next.query, shift: this.#growth } }));
      this.#consider(starts[1]);
    }
    const outwardGrowth = side === 'append' ? this.#growth : -this.#growth;
    const mayLieFurtherOut = (isNumbered || outwardGrowth > 0) && this.landmarks.untouchedCount > 0;
    const hasKeysBack = !!next && reads.leadsBack(next);
    const inward = hasKeysBack ? reads.walk(next, opposite(side)) : reads.repeatLeads();
    const shifted = starts.slice(1).map((start) => reads.walk(start, opposite(side)));
    const outward = mayLieFurtherOut ? starts.map((start) => reads.walk(start, side)) : [];

    const walks = new Set([inward, ...shifted, ...outward]);
    for (let step = 0; walks.size && !this.#isEnough && step < this.maxSteps; step++) {
      if (step === FEW_STEPS && next && (await reads.isDifferentEachTime(next))) {
        reads.isHopeless = true;
        return undefined;
      }
      if (step === 1) {
        this.landmarks = await this.allLandmarks();
        for (const reply of [...(isNumbered ? starts : []), ...this.#inward]) this.#consider(reply);
      }
      for (const walk of walks) {
        if (this.#isEnough) break;
        const { value: reply, done } = await walk.next();
        if (done) walks.delete(walk);
        else this.#consider(reply);
        if (walk === inward && reply) this.#inward.push(reply);
        if (walk === outward[0] && reply) this.#outward.push(reply);
      }
    }
    const innermost = this.#inward.at(-1);
    const hasReadAll = !walks.has(inward) && (hasKeysBack || innermost?.query === reads.edge.leads().at(-1)?.query);
    return hasReadAll ? innermost : undefined;
  }

  async #conclude(farEnd: Reply<Item, Key> | undefined): Promise<Found<Item, Key> | undefined> {
    const { reads, landmarks } = this;
    const best = this.#best;
    if (best && this.#isEnough) {
      // An item without a key that is missing at the edge may only have changed, and would then be shown twice.
      const isCutShort = best.match.depth > 0 && best.match.end < best.reply.items.length;
      if (reads.namesByContent && !this.#growth && isCutShort) return undefined;
      return this.#isCertain ? best : this.#lookFurtherIn(best);
    }
    if (reads.namesByContent || reads.isHopeless) return undefined;
    const whole = this.#matchAcross(Infinity);
    // Pages that are filtered down to a few items may never hold a proof by themselves.
    const isIntact = whole?.match.isProof && (landmarks.isAtEdge(whole.match) || !landmarks.areAllNamed);
    // What is left of the loaded items may all have been moved, so only the far end is sure to lie before every new one.
    if (!isIntact && farEnd && landmarks.loaded.reachesFarEnd) {
      return (await reads.isUnchanged(farEnd)) ? { reply: farEnd, match: BEFORE_ALL } : undefined;
    }
    // Of several pairs, the nearest is the least likely to have been moved.
    let guess = whole?.match.isProof ? whole : undefined;
    for (let reach = 1; whole && !guess; reach *= 2) guess = this.#matchAcross(reach);
    if (best && (best.match.isPair || landmarks.leadsToEdge(best.reply.items, best.match))) guess ??= best;
    return guess && { ...guess, isGuess: true };
  }

  /** The best pair within `reach` pages of the next one, even if the boundary between two pages runs through it. */
  #matchAcross(reach: number): Found<Item, Key> | undefined {
    if (!this.next) return undefined;
    const replies = [...this.#inward.slice(0, reach).reverse(), this.next, ...this.#outward.slice(0, reach)];
    const match = this.landmarks.match(replies.flatMap(({ items }) => items));
    if (!match?.isPair) return undefined;
    let { end } = match;
    const reply = replies.find(({ items }) => (end -= items.length) <= 0)!;
    return { reply, match: { ...match, end: end + reply.items.length } };
  }

  /** Whether the best reply so far holds the outermost loaded items. */
  get #isCertain(): boolean {
    return this.#isEnough && (!this.reads.edge.isNumbered || this.landmarks.isAtEdge(this.#best!.match));
  }

  /** Among numbered pages it takes proof, unless there cannot be a pair. */
  get #isEnough(): boolean {
    const { reads, landmarks } = this;
    if (!this.#best) return false;
    const { match, reply } = this.#best;
    if (match.isProof || (match.isPair && reads.namesByContent) || !reads.edge.isNumbered) return true;
    if (landmarks.untouchedCount < 2) return landmarks.begin(reply.items);
    // A page of one item holds no pair. It may be the last page, with a moved item, unless nothing new comes before it.
    const inner = this.#inward.includes(reply) && this.#inward[this.#inward.indexOf(reply) + 1];
    return reply.items.length < 2 && !!inner && landmarks.leadsToEdge(inner.items, { ...match, end: Infinity });
  }

  #consider(reply: Reply<Item, Key>): void {
    const { edge, options } = this.reads;
    const { query, origin } = reply;
    if (reply.items.length) this.witness ??= reply;
    // A page key that is a loaded item's own key leads to that item's neighbours, even if they are all new.
    const isItemKey = options.source.stableKeys && query.type === edge.side && query.key === origin;
    const match =
      this.landmarks.match(reply.items) ?? (isItemKey && this.landmarks.has(origin) ? BEFORE_ALL : undefined);
    // Items without keys that come again in the next page may just look like earlier ones.
    if (this.reads.namesByContent && reply === this.next && match?.depth) return;
    if (match && isBetter(match, this.#best?.match)) this.#best = { reply, match };
  }

  /**
   * The outermost loaded items may be deleted, or else the ones that were found may have been moved out there. The page
   * before tells which, since in the second case it has landmarks that lay further out, or new items beyond its own.
   */
  async #lookFurtherIn(found: Found<Item, Key>): Promise<Found<Item, Key> | undefined> {
    const { reads, landmarks } = this;
    const lead = reads.leadBeyond(found.reply, opposite(reads.edge.side));
    if (!lead) return found;
    const reply = await reads.read(lead);
    const match = landmarks.match(reply.items);
    const isFurtherIn =
      match?.isPair &&
      (isBetter(match, found.match) || reply.items.slice(match.end).some((item) => landmarks.isNew(item)));
    return isFurtherIn ? { reply, match } : found;
  }
}
