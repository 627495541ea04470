import type { ListRow } from '../../contract/list-context.js';
import type { ErrorReporter } from '../error-reporter.js';
import type { Viewport } from '../scroller/viewport.js';
import type { RenderedRow } from './rendered-row.js';

interface Parts<Item> {
  readonly host: HTMLElement;
  readonly viewport: Pick<Viewport, 'isHidden' | 'start' | 'end' | 'extent'>;
  readonly errors: ErrorReporter<Item>;
  readonly rowOf: (node: Node) => ListRow<Item> | undefined;
}

/** A list as the lists in its rows see it. */
interface OuterList {
  /** They are updated along with it. */
  readonly innerLists: Set<{ update(): void }>;
  isInView(rowElement: Element): boolean;
}

const listsByHost = new WeakMap<object, OuterList>();

/** Calls `show` and `hide`, in pairs. It does no work for the rows of a binder that has neither. */
export class RowsInView<Item> implements OuterList {
  readonly innerLists = new Set<{ update(): void }>();
  readonly #watched = new Set<RenderedRow<Item>>();
  readonly #shown = new Set<RenderedRow<Item>>();
  #outer?: OuterList;

  constructor(private readonly parts: Parts<Item>) {
    listsByHost.set(parts.host, this);
  }

  /** Call it when a row has been bound. */
  watch(row: RenderedRow<Item>): void {
    if (row.binder.show || row.binder.hide) this.#watched.add(row);
  }

  /** Call it before a row is unbound. */
  unwatch(row: RenderedRow<Item>): void {
    if (this.#watched.delete(row)) this.#hide(row);
  }

  /** Hides the rows that have left the viewport, and then shows those that have entered it, in item order. */
  update(): void {
    if (!this.#watched.size && !this.innerLists.size && !this.#outer) return;
    this.#outer?.innerLists.delete(this);
    this.#outer = this.#watched.size || this.innerLists.size ? outerListOf(this.parts.host) : undefined;
    this.#outer?.innerLists.add(this);
    for (const row of this.#shown) if (!this.isInView(row.element)) this.#hide(row);
    for (const row of [...this.#watched].sort((a, b) => a.index - b.index)) {
      // An earlier row's hook may have changed the list.
      if (!this.#watched.has(row) || this.#shown.has(row) || !this.isInView(row.element)) continue;
      this.#shown.add(row);
      this.#call('show', row);
    }
    for (const inner of [...this.innerLists]) inner.update();
  }

  isInView(rowElement: Element): boolean {
    const { host, viewport, rowOf } = this.parts;
    const row = rowOf(rowElement);
    if (!row?.size || viewport.isHidden) return false;
    // A pinned header stays in view, away from its `start`, for as long as any of the list is.
    const end = row.binder.sticky && rowElement.hasAttribute('pinned') ? viewport.extent : row.start + row.size;
    const overlaps = end > viewport.start + 0.5 && row.start < viewport.end - 0.5;
    return overlaps && (!this.#outer || this.#outer.isInView(rowAround(host) ?? host));
  }

  #hide(row: RenderedRow<Item>): void {
    if (this.#shown.delete(row)) this.#call('hide', row);
  }

  #call(hook: 'show' | 'hide', row: RenderedRow<Item>): void {
    this.parts.errors.guard(`${hook}()`, row, () => row.binder[hook]?.(row.view.host, row.binding!));
  }
}

function outerListOf(host: Element): OuterList | undefined {
  const parent = rowAround(host)?.parentNode;
  return parent ? listsByHost.get(parent) : undefined;
}

/** The `<binder-item>` that a list is in, through shadow roots. */
function rowAround(element: Element): Element | undefined {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('binder-item') ?? (host?.nodeType ? rowAround(host) : undefined);
}
