/**
 * Why a pass is asked for.
 * - `update`: the app changed something.
 * - `flush`: an extension needs the rows now, with some to spare on both sides.
 * - `move`: the content is to move by `distance`.
 * - `scroll-start`: a wheel, a finger or the scrollbar's thumb is about to scroll.
 * - `scroll`: the scroll position may have changed.
 * - `scroll-end`: the browser's own scroll is over, though another may follow at once.
 * - `rest`: nothing has moved for a while.
 * - `idle`: there is time to prepare rows beyond the viewport.
 * - `resize`: a row or the viewport changed size.
 * - `resize-in-ancestor`: the same, from inside a resize observer, in a list that an ancestor scrolls.
 */
export type Cause =
  | { readonly kind: 'update' | 'flush' | 'rest' | 'idle' }
  | { readonly kind: 'move'; readonly distance: number }
  | { readonly kind: 'scroll-start' | 'scroll' | 'scroll-end' | 'resize' | 'resize-in-ancestor' };

/** The one way to ask for a pass at once. */
export type Run = (cause: Cause) => void;

export const distanceOf = (cause: Cause): number => (cause.kind === 'move' ? cause.distance : 0);
