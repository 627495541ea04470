import type { RowView } from './row-view.js';

/** What a framework rendered for one view. */
export interface MountedRow<Template> {
  update(view: RowView<Template>): void;
  unmount(): void;
}

/**
 * Mounts, updates and unmounts views by `id`, as a keyed loop would. Svelte and Angular need it, since they mount each
 * view separately.
 */
export class MountedRows<Template, Mounted extends MountedRow<Template> = MountedRow<Template>> {
  readonly #byId = new Map<number, { view: RowView<Template>; readonly mounted: Mounted }>();
  readonly #mount: (view: RowView<Template>) => Mounted;

  constructor(mount: (view: RowView<Template>) => Mounted) {
    this.#mount = mount;
  }

  get all(): Mounted[] {
    return [...this.#byId.values()].map(({ mounted }) => mounted);
  }

  show(views: readonly RowView<Template>[]): void {
    const ids = new Set(views.map(({ id }) => id));
    for (const [id, { mounted }] of this.#byId) {
      if (ids.has(id)) continue;
      this.#byId.delete(id);
      mounted.unmount();
    }
    for (const view of views) {
      const entry = this.#byId.get(view.id);
      if (!entry) this.#byId.set(view.id, { view, mounted: this.#mount(view) });
      else if (entry.view !== view) entry.mounted.update((entry.view = view));
    }
  }
}
