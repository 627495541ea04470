/** The work of showing one item: which binder does it, and whether that has to create a view first. */
export interface RowJob {
  readonly binder: object;
  readonly createsView: boolean;
}

/** The ms that one row takes. */
interface Cost {
  /** In the binder's `create` and `bind`. */
  own: number;
  /** In what is then done for a whole batch at once: a framework's rendering, style and layout. */
  batched: number;
}

/** Each row moves a running cost this share of the way to what that row took. */
const WEIGHT = 0.25;

/** Every row is given some of a batch's time, or a cost that had reached zero could never rise again. */
const MIN_SHARE = 0.02;

const totalOf = ({ own, batched }: Cost): number => own + batched;

/** A running cost for each binder, with a new view and with a recycled one. */
export class RowCosts {
  readonly #withNewView = new WeakMap<object, Cost>();
  readonly #withRecycledView = new WeakMap<object, Cost>();
  readonly #ofAnyRow: Cost = { own: 0, batched: 0 };
  /** What the rows that are bound but not yet laid out are expected to add to their batch. */
  #pending = 0;
  /** A cost for each row since the last `shareBatches`, and the time that their batches have taken. */
  #unshared: Cost[] = [];
  #unsharedTime = 0;

  /** What the latest rows took each, whatever their binders. */
  get typical(): number {
    return totalOf(this.#ofAnyRow);
  }

  /** What it may take to move a row within the document, which has it styled and laid out again. */
  get ofMove(): number {
    return this.#ofAnyRow.batched;
  }

  /** How long it would take to do `job` and then finish the batch. */
  timeToFinishWith(job: RowJob): number {
    return this.#pending + totalOf(this.#bestGuess(job));
  }

  /** A row was added to the batch, which took `time`. */
  noteRow(job: RowJob, time: number): void {
    const costs = job.createsView ? this.#withNewView : this.#withRecycledView;
    const guess = this.#bestGuess(job);
    const cost = costs.get(job.binder) ?? { ...guess, own: time };
    costs.set(job.binder, cost);
    for (const each of [cost, this.#ofAnyRow]) each.own += WEIGHT * (time - each.own);
    this.#pending += guess.batched;
    this.#unshared.push(cost);
  }

  /** The batch was rendered and laid out, which took `time`. */
  noteBatch(time: number): void {
    if (this.#unshared.length) this.#unsharedTime += time;
    this.#pending = 0;
  }

  /**
   * Shares the latest batches' time, and `laterTime` that their views took after them, among their rows. No clock can
   * tell those apart, so it goes by their costs so far. Over batches of different mixes, each cost finds its true value.
   */
  shareBatches(laterTime: number): void {
    const time = this.#unsharedTime + laterTime;
    const shares = this.#unshared.map((cost) => cost.batched + MIN_SHARE);
    const total = shares.reduce((sum, share) => sum + share, 0);
    this.#unshared.forEach((cost, at) => {
      for (const each of [cost, this.#ofAnyRow]) each.batched += WEIGHT * ((time * shares[at]) / total - each.batched);
    });
    this.#unshared = [];
    this.#unsharedTime = 0;
  }

  #bestGuess({ binder, createsView }: RowJob): Cost {
    const withNewView = this.#withNewView.get(binder);
    const recycled = this.#withRecycledView.get(binder) ?? withNewView ?? this.#ofAnyRow;
    // A new view has to be bound too, so a cost below that of a recycled one is out of date.
    return createsView && withNewView && totalOf(withNewView) > totalOf(recycled) ? withNewView : recycled;
  }
}
