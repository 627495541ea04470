import { bisect } from '../contract/bisect.js';

export interface SizeRecord {
  readonly index: number;
  readonly key: unknown;
  size: number;
}

/** This limits memory, and the cost of a jump. Beyond it, the farthest sizes go back to being estimates. */
export const MAX_RECORDS = 4000;

/** The sizes of the items that were measured, and an estimate for all the others. */
export class SizeStore {
  /** The estimate while nothing is measured. */
  fallback = 100;
  #records: SizeRecord[] = [];
  #sum = 0;

  /** In index order. */
  get records(): readonly SizeRecord[] {
    return this.#records;
  }

  set records(records: readonly SizeRecord[]) {
    this.fallback = this.estimate;
    this.#records = [...records].sort((a, b) => a.index - b.index);
    this.#sum = records.reduce((sum, record) => sum + record.size, 0);
  }

  get estimate(): number {
    return this.#sum > 0.5 ? this.#sum / this.#records.length : this.fallback;
  }

  sizeOf(index: number): number {
    const record: SizeRecord | undefined = this.#records[this.#positionOf(index)];
    return record?.index === index ? record.size : this.estimate;
  }

  set(index: number, key: unknown, size: number): void {
    const records = this.#records;
    const position = this.#positionOf(index);
    if (records[position]?.index !== index) records.splice(position, 0, { index, key, size: 0 });
    this.#sum += size - records[position].size;
    records[position].size = size;
    if (records.length > MAX_RECORDS) {
      this.records = records.slice(Math.max(0, position - MAX_RECORDS / 4), position + MAX_RECORDS / 4);
    }
  }

  /** The sum of the sizes before `index`. */
  offsetOf(index: number): number {
    const known = this.#positionOf(index);
    let offset = (index - known) * this.estimate;
    for (let position = 0; position < known; position++) offset += this.#records[position].size;
    return offset;
  }

  /** The index whose item holds `offset`. The store does not know the count, so this may lie beyond either end. */
  indexAt(offset: number): number {
    const estimate = this.estimate;
    let index = 0;
    for (const record of this.#records) {
      const unmeasured = (record.index - index) * estimate;
      if (offset < unmeasured) break;
      offset -= unmeasured + record.size;
      if (offset < 0) return record.index;
      index = record.index + 1;
    }
    return index + Math.floor(offset / estimate);
  }

  /** How many records lie before `index`. */
  #positionOf(index: number): number {
    return bisect(this.#records.length, (at) => this.#records[at].index >= index);
  }
}
