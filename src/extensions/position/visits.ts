interface Navigation extends EventTarget {
  readonly currentEntry?: { readonly key: string } | null;
}

const visitsByWindow = new WeakMap<Window, Visits>();

/** Tells a window's history entries apart, and knows whether the user has come back to the current one. */
export class Visits {
  /** For each entry, the lists that have stored their place since the user last came to it. */
  readonly #stored = new Map<string, Set<string>>();
  readonly #returnedTo = new Set<string>();
  readonly #view: Window;
  readonly #navigation?: Navigation;

  static of(view: Window): Visits {
    if (!visitsByWindow.has(view)) visitsByWindow.set(view, new Visits(view));
    return visitsByWindow.get(view)!;
  }

  private constructor(view: Window & { readonly navigation?: Navigation }) {
    this.#view = view;
    this.#navigation = view.navigation;
    const [load] = (view.performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
    if (load?.type === 'reload' || load?.type === 'back_forward') this.#noteReturn();
    // Either listener runs before a router's, which may show a list at once.
    view.addEventListener('popstate', () => this.#noteReturn(), true);
    this.#navigation?.addEventListener('currententrychange', (event: Event & { navigationType?: string | null }) => {
      if (event.navigationType === 'traverse') this.#noteReturn();
    });
  }

  /** `history.state` belongs to the app's router, so without the Navigation API an entry is known by its URL alone. */
  get entry(): string {
    return `${this.#navigation?.currentEntry?.key ?? ''} ${this.#view.location.href}`;
  }

  /** Whether the user was seen to come back to the current entry, by a reload, Back or Forward. */
  get hasReturned(): boolean {
    return this.#returnedTo.has(this.entry);
  }

  /** Whether a place that is stored for the current entry is from an earlier visit, and so should be gone back to. */
  isFromEarlierVisit(name: string): boolean {
    const isSameEntry = !!this.#navigation?.currentEntry || this.hasReturned;
    return isSameEntry && !this.#stored.get(this.entry)?.has(name);
  }

  noteStored(entry: string, name: string): void {
    this.#stored.set(entry, (this.#stored.get(entry) ?? new Set<string>()).add(name));
  }

  #noteReturn(): void {
    this.#stored.delete(this.entry);
    this.#returnedTo.add(this.entry);
  }
}
