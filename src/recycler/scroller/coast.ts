/** A scroll that has not moved for this many ms has run out. */
const MAX_PAUSE = 250;

/** Turns of the wheel that come this close, in ms, belong together even if they do not slow down. */
const SAME_STROKE = 80;

/** Knows what is left of a flick or of a spin of the wheel, so that a newer request can overrule it. */
export class Coast {
  #until = 0;
  #isOverruled = false;
  #lastTurn?: { readonly time: number; readonly delta: number };

  /** Whether the scrolling that goes on now is older than the app's request, and must be undone. */
  get isOverruled(): boolean {
    return this.#isOverruled && performance.now() < this.#until;
  }

  overrule(): void {
    this.#isOverruled = performance.now() < this.#until;
  }

  /** A finger has let go, or the wheel has turned. */
  begin(): void {
    this.#until = performance.now() + MAX_PAUSE;
  }

  noteMovement(): void {
    if (performance.now() < this.#until) this.begin();
  }

  /** New input ends the coast, unless it is more of the same, or typing. */
  noteInput(event: Event): void {
    const isWheel = event.type === 'wheel';
    const isTyping = event.type === 'keydown' && (event.composedPath()[0] as Element).matches?.(':read-write');
    if (isTyping) return;
    if (!isWheel || !this.#continuesTurning(event as WheelEvent)) this.#isOverruled = false;
    if (isWheel) this.begin();
    else this.#until = 0;
  }

  /** A trackpad's momentum comes as a run of ever smaller turns. */
  #continuesTurning({ timeStamp: time, deltaX, deltaY }: WheelEvent): boolean {
    const last = this.#lastTurn;
    const { delta } = (this.#lastTurn = { time, delta: deltaX + deltaY });
    const share = last ? delta / last.delta : 0;
    return share > 0 && time - last!.time < (share < 1 ? MAX_PAUSE : SAME_STROKE);
  }
}
