/**
 * What `clear()` leaves in the database, so that a cache from before it stores nothing again even if it has missed the
 * message. Part of the stored format: see docs/loading/offline-cache.md.
 */
export interface ClearMark {
  readonly name: MarkKey;
  readonly clearedAt: number;
}

export type MarkKey = ['cleared', number];

/** Thrown by the database to a cache that was made before the list was cleared. */
export class ClearedError extends Error {}

let latestTime = 0;

/** The time, which is never the same twice, because a cache may be made in the millisecond of a `clear()`. */
export function uniqueTime(): number {
  const now = Date.now();
  return (latestTime = now === Math.floor(latestTime) ? latestTime + 0.001 : now);
}

/** A name may hold a user's id or what they searched for, so only its hash stays behind. */
export function markKeyOf(name: string): MarkKey {
  let hash = 0;
  for (const character of name) hash = (hash * 8191 + character.codePointAt(0)!) % (2 ** 39 - 7);
  return ['cleared', hash];
}

export function isClearedSince(time: number, mark: ClearMark | undefined): boolean {
  // A time in the future comes from a clock that was wrong.
  return !!mark && mark.clearedAt > time && mark.clearedAt < Date.now() + 1;
}
