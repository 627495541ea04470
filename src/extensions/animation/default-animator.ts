export type ChangeKind = 'add' | 'remove' | 'move' | 'change';

/** What an `Animator` receives. A row that both moved and changed gets one call for each. */
export interface RowChange<Item = unknown> {
  /** What happened to the row. */
  readonly kind: ChangeKind;
  /** The `<binder-item>`, already in its new place. A removed row is held at its old place. */
  readonly element: HTMLElement;
  /** The row's item. */
  readonly item: Item;
  /** For a move: the row's old position on screen relative to its new one, in px. */
  readonly from: { readonly x: number; readonly y: number };
  /** For a removal: the row's current opacity, which is below 1 if it was still fading in. */
  readonly opacity: number;
  /**
   * The timing to pass to `element.animate()`, in ms. The delay puts removals first, then moves and changes, and then
   * additions.
   */
  readonly timing: { readonly duration: number; readonly delay: number; readonly easing: string };
}

/**
 * Animates one change to one row. The row is not recycled until the returned animation or promise has finished. An
 * `Animation` is cancelled if another change interrupts it.
 */
export type Animator<Item = unknown> = (change: RowChange<Item>) => Animation | PromiseLike<unknown> | undefined | void;

/** A changed row dips to this opacity and comes back. A cross-fade would need a second view. */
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
