import { expectState, type SavedState } from '../../contract/saved-state.js';

const STORAGE_KEY = 'binder-list:positions';

/** Browsers keep about 50 history entries, and a page may have more than one list. */
const MAX_PLACES = 200;

/** Where one list was in one history entry. */
export interface Place {
  readonly position: SavedState;
  /** The scroller's own position in px, which is what a browser or a router restores. */
  readonly scroll: number;
}

/** What is in `sessionStorage`. A later release must read every version. */
interface Stored {
  readonly version: 1;
  /** Oldest first. */
  readonly places: readonly (readonly [id: string, place: Place])[];
}

/** A page whose storage is blocked or full still remembers for as long as it is open. */
const unstored = new WeakMap<Window, Map<string, Place>>();

/** An id that lacks its entry's key, which a browser may not tell, gets the latest place for the same URL and list. */
export function readPlace(view: Window, id: string): Place | undefined {
  const [, place] = [...readPlaces(view)].findLast(([other]) => String(other).endsWith(id)) ?? [];
  try {
    if (place) expectState(place.position);
    return place;
  } catch {
    // A place that is damaged, or of a later version, is as good as none.
    return undefined;
  }
}

/** Without a `place`, it forgets the one that was there. */
export function writePlace(view: Window, id: string, place?: Place): void {
  const places = readPlaces(view);
  if (!places.delete(id) && !place) return;
  if (place) places.set(id, place);
  const stored: Stored = { version: 1, places: [...places].slice(-MAX_PLACES) };
  try {
    view.sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    unstored.delete(view);
  } catch {
    unstored.set(view, new Map(stored.places));
  }
}

function readPlaces(view: Window): Map<string, Place> {
  try {
    const stored = unstored.has(view) ? null : (JSON.parse(view.sessionStorage.getItem(STORAGE_KEY)!) as Stored | null);
    return new Map(stored?.version === 1 ? stored.places : unstored.get(view));
  } catch {
    // Storage that is blocked, or that holds something else, has no places.
    return new Map();
  }
}
