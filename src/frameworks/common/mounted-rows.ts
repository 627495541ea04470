import type { RowView } from './row-view.js';

/** What a framework keeps for one view. */
export interface MountedRow<Template> {
  update(view: RowView<Template>): void;
  /** Absent where the framework's own loop over `all` unmounts the view. */
  unmount?(): void;
}

/** Mounts, updates and unmounts views by `id`. Unlike a keyed loop, it does no work for the views that stay the same. */
export class MountedRows<Template, Mounted extends MountedRow<Template> = MountedRow<Template>> {
  readonly #byId = new Map<number, Mounted>();
  readonly #mount: (view: RowView<Template>) => Mounted;
  #all?: readonly Mounted[];

  constructor(mount: (view: RowView<Template>) => Mounted, views: readonly RowView<Template>[] = []) {
    this.#mount = mount;
    this.show(views);
  }

  /** It is the same array until a view is mounted or unmounted, so a loop over it need not run again before that. */
  get all(): readonly Mounted[] {
    return (this.#all ??= [...this.#byId.values()]);
  }

  show(changed: readonly RowView<Template>[], removedIds: Iterable<number> = []): void {
    for (const id of removedIds) {
      this.#byId.get(id)?.unmount?.();
      if (this.#byId.delete(id)) this.#all = undefined;
    }
    for (const view of changed) {
      const mounted = this.#byId.get(view.id);
      if (mounted) mounted.update(view);
      else {
        this.#byId.set(view.id, this.#mount(view));
        this.#all = undefined;
      }
    }
  }

  clear(): void {
    this.show([], this.#byId.keys());
  }
}
