import type { View } from '../../../binders/view-pool.js';
import { elementsIn } from '../../../contract/elements-in.js';
import { arrayItems } from '../../../items/array-items.js';
import { KeyedItems } from '../../../items/keyed-items.js';
import { Relocation } from '../../../items/relocation.js';
import { yieldRadios } from './shared-radios.js';

/** The most views that wait although no field in them was changed. Those with a changed field have no limit. */
const MAX_UNEDITED = 20;

type ScrollPositions = readonly { readonly box: Element; readonly left: number; readonly top: number }[];

/** What is kept of a row while its view waits. */
interface Stay {
  readonly view: View;
  readonly edited: boolean;
  key: unknown;
  /** Where the item was last seen, which is where a search for it starts. */
  index: number;
}

interface Waiting extends Stay {
  /** Call it once the view is displayed again. An element forgets its scroll position when it leaves the document. */
  restoreScrolling(): void;
}

/** The views that the user has touched, each kept for its own item while that item has no row. */
export class WaitingViews {
  /** Oldest first. */
  readonly #byKey = new Map<unknown, Waiting>();

  constructor(
    private readonly host: Element,
    private readonly destroy: (view: View) => void,
  ) {
    host.addEventListener('input', ({ target }) => this.#noteChoice(target as Element), true);
  }

  put({ view, edited, key, index }: Stay): void {
    const positions = scrollPositionsIn(view.element);
    const restoreScrolling = (): void => {
      for (const { box, left, top } of positions) box.scrollTo({ left, top, behavior: 'instant' });
    };
    this.drop(key);
    this.#byKey.set(key, { view, edited, key, index, restoreScrolling });
    const unedited = [...this.#byKey.values()].filter((waiting) => !waiting.edited);
    if (unedited.length > MAX_UNEDITED) this.drop(unedited[0].key);
  }

  /** The item's own view, unless the item has another binder by now. */
  take(key: unknown, binder: View['binder']): Waiting | undefined {
    const waiting = this.#byKey.get(key);
    if (waiting?.view.binder !== binder) return this.drop(key);
    this.#byKey.delete(key);
    yieldRadios(waiting.view.element, () => (this.host.getRootNode() as Document).querySelectorAll(':checked'));
    return waiting;
  }

  rekey(from: unknown, to: unknown): void {
    const waiting = this.#byKey.get(from);
    if (!waiting) return;
    this.#byKey.delete(from);
    this.drop(to);
    this.#byKey.set((waiting.key = to), waiting);
  }

  /** Drops the edited views whose items are neither among those `given` by the app, which a filter may hide, nor `shown`. */
  dropRemoved<Item>(given: readonly Item[], shown: KeyedItems<Item>, growth: number): void {
    const edited = [...this.#byKey.values()].filter((waiting) => waiting.edited);
    if (!edited.length) return;
    const relocation = new Relocation(edited, new KeyedItems(arrayItems(given), shown.keyOf), [0, growth]);
    relocation.search(edited[0].index);
    for (const waiting of edited) {
      waiting.index = relocation.found.get(waiting) ?? shown.indexOf(waiting.key, waiting.index);
      if (waiting.index < 0) this.drop(waiting.key);
    }
  }

  /** A list that has left the page may never return, so it keeps only edited views, and none that is owed a `destroy`. */
  leavePage(): void {
    for (const { key, edited, view } of this.#byKey.values()) {
      if (!edited || (view.binder.destroy && !view.binder.endsWithList)) this.drop(key);
    }
  }

  clear(): void {
    for (const key of this.#byKey.keys()) this.drop(key);
  }

  drop(key: unknown): undefined {
    const waiting = this.#byKey.get(key);
    this.#byKey.delete(key);
    if (waiting) this.destroy(waiting.view);
  }

  #noteChoice(control: Element): void {
    if (!control.matches('[type=radio]')) return;
    for (const { view } of this.#byKey.values()) yieldRadios(view.element, () => [control]);
  }
}

function scrollPositionsIn(element: Element): ScrollPositions {
  return elementsIn(element)
    .map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }))
    .filter(({ left, top }) => left || top);
}
