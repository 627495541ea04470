import type { View } from '../../../binders/view-pool.js';
import { elementsIn } from '../../../contract/elements-in.js';
import { yieldRadios } from './shared-radios.js';

/** The most touched views that wait for their items. */
const MAX_WAITING = 20;

type ScrollPositions = readonly { readonly box: Element; readonly left: number; readonly top: number }[];

interface Waiting {
  readonly view: View;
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

  put(key: unknown, view: View): void {
    const positions = scrollPositionsIn(view.element);
    const restoreScrolling = (): void => {
      for (const { box, left, top } of positions) box.scrollTo({ left, top, behavior: 'instant' });
    };
    this.#drop(key);
    this.#byKey.set(key, { view, restoreScrolling });
    if (this.#byKey.size > MAX_WAITING) this.#drop(this.#byKey.keys().next().value);
  }

  /** The item's own view, unless the item has another binder by now. */
  take(key: unknown, binder: View['binder']): Waiting | undefined {
    const waiting = this.#byKey.get(key);
    if (waiting?.view.binder !== binder) return this.#drop(key);
    this.#byKey.delete(key);
    yieldRadios(waiting.view.element, () => (this.host.getRootNode() as Document).querySelectorAll(':checked'));
    return waiting;
  }

  clear(): void {
    for (const key of this.#byKey.keys()) this.#drop(key);
  }

  #noteChoice(control: Element): void {
    if (!control.matches('[type=radio]')) return;
    for (const { view } of this.#byKey.values()) yieldRadios(view.element, () => [control]);
  }

  #drop(key: unknown): undefined {
    const waiting = this.#byKey.get(key);
    this.#byKey.delete(key);
    if (waiting) this.destroy(waiting.view);
  }
}

function scrollPositionsIn(element: Element): ScrollPositions {
  return elementsIn(element)
    .map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }))
    .filter(({ left, top }) => left || top);
}
