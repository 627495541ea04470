import type { EmbeddedViewRef, ViewContainerRef } from '@angular/core';
import type { MountedRow } from '../common/mounted-rows.js';
import type { RowView } from '../common/row-view.js';
import type { BinderRowContext } from './binder-row-directive.js';
import type { RowTemplate } from './row-templates.js';

type View = RowView<RowTemplate>;

/** Angular reads only the variables that a template names, so one without `let-index` does not depend on the index. */
class RowContext implements BinderRowContext<unknown> {
  constructor(private readonly view: () => View) {}

  get $implicit(): unknown {
    return this.view().item;
  }

  get index(): number {
    return this.row.index;
  }

  get selected(): boolean {
    return this.row.selected;
  }

  get row(): View['row'] {
    return this.view().row;
  }
}

/** An embedded view whose nodes are moved into a row. In a server row it is created in place. */
export class EmbeddedRow implements MountedRow<RowTemplate> {
  #view: View;
  /** Absent once the template has thrown. */
  #embedded?: EmbeddedViewRef<object>;

  readonly #place?: ViewContainerRef;

  constructor(view: View, place?: ViewContainerRef) {
    this.#place = place;
    this.#view = view;
    this.#guard(() => this.#create());
  }

  get isIdle(): boolean {
    return !this.#view.isBound();
  }

  update(view: View): void {
    const isSameTemplate = view.template === this.#view.template;
    this.#view = view;
    this.#guard(() => {
      if (!isSameTemplate || !this.#embedded) return this.#create();
      this.#embedded.reattach();
      this.#embedded.detectChanges();
    });
  }

  /** Leaves the view out of change detection. */
  pause(): void {
    this.#embedded?.detach();
  }

  /** Puts the view back into change detection, and checks it at once. */
  resume(): void {
    const embedded = this.#embedded;
    if (!embedded || embedded.destroyed) return;
    embedded.reattach();
    this.#guard(() => embedded.detectChanges());
  }

  unmount(): void {
    this.#embedded?.destroy();
    this.#embedded = undefined;
  }

  #create(): void {
    const { template, container } = this.#view;
    this.unmount();
    this.#embedded = (this.#place ?? template.holder()).createEmbeddedView(
      template.ref,
      new RowContext(() => this.#view),
    );
    container?.replaceChildren(...this.#embedded.rootNodes);
    this.#embedded.detectChanges();
  }

  #guard(render: () => void): void {
    try {
      render();
    } catch (error) {
      this.unmount();
      this.#view.fail(error);
    }
  }
}
