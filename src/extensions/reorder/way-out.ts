// How another extension takes a moving row out of its list. `transferItems` does.

/** Joins one move. While the row is away, this decides where it is, and the move's own list leaves it alone. */
export interface WayOut {
  readonly isAway: boolean;
  /** The pointer that holds the row has moved, or what lies under it has. `down` is where it took hold. */
  followPointer(pointer: PointerEvent, down: PointerEvent): void;
  /** Runs in each frame of a drag by pointer. */
  autoScroll(seconds: number, pointer: PointerEvent): void;
  /** The row stays lifted without a pointer, until keys or a click say where it goes. */
  holdUp(by: 'key' | 'click'): void;
  /** Returns whether it has used the key. */
  step(event: KeyboardEvent): boolean;
  /** The row is dropped while it is away. */
  drop(): void;
}
