import type { ListContext } from '../../contract/list-context.js';
import { pagesOf } from '../paging/pages.js';
import type { PagedRange } from './paged-range.js';

/** The ranges for which a pager loads or keeps rows. There are several if the user starts one while another loads. */
export class LoadingRanges<Item> {
  readonly #list: ListContext<Item>;
  readonly #ranges = new Set<PagedRange<Item>>();

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  get all(): PagedRange<Item>[] {
    return [...this.#ranges];
  }

  get isLoading(): boolean {
    return this.all.some(({ isOpen }) => isOpen);
  }

  add(range: PagedRange<Item>, replaced?: PagedRange<Item>): void {
    if (replaced) this.#ranges.delete(replaced);
    this.#ranges.add(range);
    this.keep();
  }

  clear(): void {
    this.#ranges.clear();
    this.keep();
  }

  /**
   * Tells the pager which rows are needed. A complete range stays loaded for as long as a part of it is in view, so that
   * `maxSize` does not take its items away before the user has acted on them.
   */
  keep(): void {
    const { items, range: view } = this.#list;
    for (const range of this.#ranges) {
      const { needed, isOpen } = range;
      if (!needed || (!isOpen && (needed.last < view.first || needed.first > view.last))) this.#ranges.delete(range);
    }
    const indices = this.all.flatMap(({ needed }) => [needed!.first, needed!.last]);
    pagesOf(items)?.keep(indices.length ? { first: Math.min(...indices), last: Math.max(...indices) } : undefined);
  }
}
