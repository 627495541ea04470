/**
 * Runs `work` now, and calls `onChange` after any reactive state that it read has changed. Returns the function that
 * stops the watching.
 */
export type ReadWatcher = (work: () => void, onChange: () => void) => () => void;

/** The watcher of each list that belongs to a framework with reactive state. Its adapter puts it here. */
export const readWatchers: WeakMap<object, ReadWatcher> = /* @__PURE__ */ new WeakMap();

/** The reactive state that a result was computed from, such as a filter's. The work may take several tasks. */
export class WatchedReads {
  readonly #stops: (() => void)[] = [];

  constructor(
    private readonly host: object,
    private readonly onChange: () => void,
  ) {}

  get isOn(): boolean {
    return readWatchers.has(this.host);
  }

  /** Runs a part of the work. */
  readonly run = (work: () => void): void => {
    const watch = readWatchers.get(this.host);
    if (watch) this.#stops.push(watch(work, this.#changed));
    else work();
  };

  /** Call it when the result is no longer needed. */
  forget(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  readonly #changed = (): void => {
    this.forget();
    this.onChange();
  };
}
