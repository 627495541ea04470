import { opposite } from '../listing.js';
import { ifFound, isNotFound } from '../page.js';
import type { Page } from '../types.js';
import { Beyond } from './beyond.js';
import type { Edge, Lead } from './edge.js';
import { Failures } from './failures.js';
import { Landmarks } from './landmarks.js';
import { Reads, type JoinOptions, type Reply } from './reads.js';
import { Search } from './search.js';

/** How often a join starts again because the server's list changed while it ran. The later ones need no overlap. */
const MAX_ATTEMPTS = 6;
/** A reply is first compared with this many loaded items, and a few pages more. A search then takes all of them. */
const NEAR_ITEMS = 100;

/** A page that continues from an edge. */
export interface Joined<Item, Key> {
  readonly page: Page<Item, Key>;
  /** The server's list has moved too far, or too often, to find the loaded items in it, so there may be a gap. */
  readonly isAdrift?: boolean;
  /** The leads that really gave the page, outermost first, if it had to be checked. */
  readonly leads?: readonly Lead<Key>[];
}

/**
 * Loads the page beyond an edge without a gap. When the server adds, removes or moves items, numbered pages slide. One
 * reply is one moment of the server's list, so what follows the loaded items in a reply follows them without a gap.
 * The join therefore asks for a page that overlaps them, and searches for them if they are not in it.
 */
export async function joinPage<Item, Key>(
  edge: Edge<Item, Key>,
  options: JoinOptions<Item, Key>,
): Promise<Joined<Item, Key>> {
  const reads = new Reads(edge, options);
  const failures = Failures.of(options.source);
  reads.isHopeless = failures.isHopeless;
  const landmarksOf = async (count: number): Promise<Landmarks<Item>> =>
    new Landmarks(await edge.loaded(count), reads.nameOf, () => reads.disturbance);
  const nearCount = NEAR_ITEMS + 4 * options.config.pageSize;

  let all: Promise<Landmarks<Item>> | undefined;
  let near: Landmarks<Item> | undefined;
  if (edge.isNumbered && !options.source.stableKeys) {
    near = await landmarksOf(nearCount);
    reads.namesByContent = !near.count && !!options.source.matchesByContent;
    if (reads.namesByContent) near = new Landmarks(near.loaded, reads.nameOf, () => reads.disturbance);
    // Items that have no name, or look alike, cannot show where a reply lies.
    if (!near.count || (reads.namesByContent && !near.areDistinct)) return reads.read(edge.next);
    reads.mayOverlap = near.areAllNamed;
  }

  for (let attempt = 1; ; attempt++) {
    const next = await readNext(reads);
    if (next && !needsProof(reads, next)) return next;
    near ??= await landmarksOf(nearCount);
    if (next && !near.count) return next;
    const search = new Search(reads, near, next, () => (all ??= landmarksOf(Infinity)));
    const found = await search.run();
    const mayRetry = attempt < MAX_ATTEMPTS;
    // The loaded items can slip past a search if the list changes while it runs.
    const mayHaveSlipped = (!found || found.isGuess) && next && !reads.isHopeless && !reads.namesByContent;
    if (mayRetry && mayHaveSlipped && !(await reads.isUnchanged(search.witness ?? next))) continue;
    const joined = found && (await new Beyond(reads, search, found).collect(attempt <= MAX_ATTEMPTS / 2));
    if (joined) {
      failures.noteSuccess();
      return joined;
    }
    if (mayRetry && found) continue;
    // Items without keys that were not found may just have changed, which is no reason to reload.
    const taken = await giveUp(reads, next, !reads.namesByContent && failures.note(edge.next, reads.isHopeless));
    // With its lead, a number that comes again because the list has slid is not taken for a key that goes in circles.
    return edge.isNumbered ? { ...taken, leads: [edge.next] } : taken;
  }
}

/** Undefined if the next page's key was made from an item that is no longer where it was. */
async function readNext<Item, Key>(reads: Reads<Item, Key>): Promise<Reply<Item, Key> | undefined> {
  const { side, next, isNumbered } = reads.edge;
  if (!reads.isSound(next)) return undefined;
  try {
    const reply = await reads.readOverlapping(next);
    return reads.isSound(next) ? reply : undefined;
  } catch (error) {
    if (isNotFound(error) && !isNumbered && next.origin !== undefined && next.query.type === side) return undefined;
    throw error;
  }
}

/**
 * A numbered page always needs proof that it follows the loaded items. Any other key is trusted to keep its place,
 * but for the signs that it may not have, since some cursors are offsets in disguise.
 */
function needsProof<Item, Key>(reads: Reads<Item, Key>, { page, items }: Reply<Item, Key>): boolean {
  const { side, total, droppedNeighbour, next } = reads.edge;
  const { stableKeys } = reads.options.source;
  const { slides, placed } = reads.disturbance;
  const innermost = reads.nameOf(items[0]);
  const hasTotalChanged = Math.abs((page.total ?? NaN) - (total ?? NaN)) > 0;
  // An API that filters its pages may give many empty ones in a row, and only the first can be checked.
  if (!items.length && next.origin === undefined && reads.mayOverlap && !reads.namesByContent) return hasTotalChanged;
  const wasDropped = droppedNeighbour !== undefined;
  if (wasDropped && innermost === droppedNeighbour && !placed.has(innermost)) return false;
  const mayHaveSlid = !stableKeys && (page.itemsBefore != null || slides[opposite(side)]);
  return mayHaveSlid || wasDropped || hasTotalChanged;
}

/** Takes the next page as it comes. */
async function giveUp<Item, Key>(
  reads: Reads<Item, Key>,
  next: Reply<Item, Key> | undefined,
  mayReloadHelp: boolean,
): Promise<Joined<Item, Key>> {
  const lead = reads.edge.next;
  // Its overlap was not recognised, so nothing would leave that out.
  if (next?.page.overlaps && !mayReloadHelp) return reads.read(lead);
  if (next) return { page: next.page, isAdrift: mayReloadHelp };
  // A 404 may be an outage, which Retry should repeat. It means that the key is gone if the server has answered
  // another request, or if the key was made from an edited item.
  const mayBeGone = reads.count > 0 || !reads.isSound(lead);
  const reply = await (mayBeGone ? ifFound(reads.read(lead)) : reads.read(lead));
  return { page: reply?.page ?? { items: [] }, isAdrift: true };
}
