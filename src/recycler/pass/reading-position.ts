import { pushedCell, readingCell } from '../policy/anchor.js';
import { endsInView, readingAfterScroll } from '../policy/reading.js';
import type { Reading, Scene } from '../policy/scene.js';

/** Keeps track of what the user is looking at. It is the one writer of `scene.reading`. */
export class ReadingPosition {
  state: Reading = { atStart: true, atEnd: true, justReachedEnd: false, revealed: 0 };

  constructor(private readonly scene: Scene) {}

  noteScroll(scrolled: number): void {
    this.state = readingAfterScroll(this.scene, scrolled);
  }

  noteEnds(): void {
    this.#update(endsInView(this.scene));
  }

  /** The rows have been placed, and so at any edge that the latest scroll ran into. */
  notePlacement(): void {
    this.#update({ ...endsInView(this.scene), edge: undefined });
  }

  /** From now on, the first visible row is the one being read, until the user scrolls. */
  settle(): void {
    this.#update({ revealed: 0, justReachedEnd: false });
    this.#update({ cell: pushedCell(this.scene) ?? readingCell(this.scene) });
  }

  /** A list that is given `anchor="end"` before it was scrolled acts as if it had had that anchor all along. */
  noteAnchorSetting(): void {
    if (this.state.atStart) this.#update({ atEnd: true });
  }

  #update(changes: Partial<Reading>): void {
    this.state = { ...this.state, ...changes };
  }
}
