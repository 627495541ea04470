/** Hears which elements were reported, and must not change the page. If that is needed, it returns a function that does. */
export type ResizeListener = (reported: readonly Element[]) => (() => void) | undefined;

const watchers = new WeakMap<Window, ResizeWatcher>();

/**
 * One `ResizeObserver` for all the lists in a window, which never causes the observer's loop error.
 *
 * That error comes when an observed element changes size inside the callback, and a pass does just that. So the
 * observer is disconnected first, and connected again in the next frame, when it reports every size again.
 */
export class ResizeWatcher {
  readonly #window: Window;
  readonly #observer?: ResizeObserver;
  readonly #listeners = new Map<Element, Set<ResizeListener>>();
  #paused = false;

  static for(window: Window & typeof globalThis): ResizeWatcher {
    if (!watchers.has(window)) watchers.set(window, new ResizeWatcher(window));
    return watchers.get(window)!;
  }

  private constructor(window: Window & typeof globalThis) {
    this.#window = window;
    // jsdom has none.
    if (window.ResizeObserver) this.#observer = new window.ResizeObserver((entries) => this.#deliver(entries));
  }

  /** Reports the element's size before the next paint, and whenever it changes. `again` repeats the first report. */
  watch(element: Element, listener: ResizeListener, again = false): void {
    const listeners = this.#listeners.get(element);
    if (listeners?.has(listener) && !again) return;
    if (listeners) this.#observer?.unobserve(element);
    this.#listeners.set(element, (listeners ?? new Set<ResizeListener>()).add(listener));
    if (!this.#paused) this.#observe(element);
  }

  unwatch(element: Element, listener: ResizeListener): void {
    const listeners = this.#listeners.get(element);
    if (!listeners?.delete(listener) || listeners.size) return;
    this.#listeners.delete(element);
    this.#observer?.unobserve(element);
  }

  unwatchAll(listener: ResizeListener): void {
    for (const element of this.#listeners.keys()) this.unwatch(element, listener);
  }

  #observe(element: Element): void {
    // A row takes the room of its border box. A scroller's content box is what a scrollbar changes.
    this.#observer?.observe(element, { box: element.localName === 'binder-item' ? 'border-box' : 'content-box' });
  }

  #deliver(entries: readonly ResizeObserverEntry[]): void {
    const reported = entries.map((entry) => entry.target);
    const concerned = new Set<ResizeListener>();
    for (const element of reported) this.#listeners.get(element)?.forEach((listener) => concerned.add(listener));
    const reactions = [...concerned].flatMap((listener) => listener(reported) ?? []);
    if (!reactions.length) return;
    this.#paused = true;
    this.#observer!.disconnect();
    this.#window.requestAnimationFrame(() => {
      this.#paused = false;
      for (const element of this.#listeners.keys()) this.#observe(element);
    });
    for (const react of reactions) react();
  }
}
