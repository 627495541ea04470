export type ChangeKind = 'add' | 'remove' | 'move' | 'change';

/** One thing that happened to one row. A row that both moved and changed gets one of each. */
export interface RowChange<Item = unknown> {
  readonly kind: ChangeKind;
  /** The `<binder-item>`, already in its new place. A removed one is held where it was. */
  readonly element: HTMLElement;
  readonly item: Item;
  /** For a move: where it was on screen, relative to where it is now, in px. */
  readonly from: { readonly x: number; readonly y: number };
  /** For a removal: how far it had faded in. */
  readonly opacity: number;
  /** In ms. The delay puts removals first, then moves and changes, then additions. */
  readonly timing: { readonly duration: number; readonly delay: number; readonly easing: string };
}

/** Animates one change. The row is not recycled until the result has finished. An interrupted `Animation` is cancelled. */
export type Animator<Item = unknown> = (change: RowChange<Item>) => Animation | PromiseLike<unknown> | undefined | void;

/** A row has one view, so a change cannot cross-fade two. It dips to this opacity and comes back. */
const CHANGE_OPACITY = 0.3;

export function defaultAnimator({ kind, element, from, opacity, timing }: RowChange): Animation {
  const keyframes = {
    add: { opacity: [0, 1] },
    remove: { opacity: [opacity, 0] },
    move: { transform: [`translate(${from.x}px, ${from.y}px)`, 'translate(0, 0)'] },
    change: { opacity: [1, CHANGE_OPACITY, 1] },
  };
  return element.animate(keyframes[kind], { ...timing, id: kind, fill: kind === 'remove' ? 'both' : 'backwards' });
}
