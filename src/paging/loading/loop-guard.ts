const MAX_ATTEMPTS = 50;

/** Counts loads in a row that made no progress, so that a broken source or mediator cannot loop for ever. */
export class LoopGuard {
  #attempts = 0;

  /** Throws an error that begins with `problem` at the limit. The count then restarts, so that a retry can proceed. */
  countAttempt(problem: string): void {
    if (++this.#attempts < MAX_ATTEMPTS) return;
    this.reset();
    throw new Error(`${problem} ${MAX_ATTEMPTS} times in a row`);
  }

  reset(): void {
    this.#attempts = 0;
  }
}
