import { getCurrentInstance, shallowRef, type ComponentInternalInstance, type ShallowRef, type Slot } from 'vue';
import { MountedRows } from '../common/mounted-rows.js';
import type { RowView } from '../common/row-view.js';
import type { ServerPlan } from '../common/server/server-plan.js';

type View = RowView<Slot>;

/** A value that one component renders. Vue has no `flushSync`, so that component is remembered, to be rendered at once. */
export class Live<Value> {
  /** The value without a subscription. */
  latest: Value;
  readonly #ref: ShallowRef<Value>;
  readonly #unrendered: Set<Live<unknown>>;
  #reader: ComponentInternalInstance | null = null;

  constructor(value: Value, unrendered: Set<Live<unknown>>) {
    this.#ref = shallowRef((this.latest = value)) as ShallowRef<Value>;
    this.#unrendered = unrendered;
  }

  /** Call it in `setup`, and its result while rendering. By then, the current instance may be one whose hook is running. */
  use(): () => Value {
    this.#reader = getCurrentInstance();
    return () => {
      this.#unrendered.delete(this);
      return this.#ref.value;
    };
  }

  update(value: Value): void {
    if (value === this.latest) return;
    this.#ref.value = this.latest = value;
    this.#unrendered.add(this);
  }

  unmount(): void {
    this.#unrendered.delete(this);
  }

  /** This leaves the component's queued job nothing to do. */
  renderNow(): void {
    if (!this.#reader?.isUnmounted) this.#reader?.update();
  }
}

/** The views of one list. A changed view renders only its own content, and the loop runs only if views come or go. */
export class LiveRows {
  readonly all: Live<readonly Live<View>[]>;
  readonly #unrendered = new Set<Live<unknown>>();
  readonly #mounted: MountedRows<Slot, Live<View>>;

  constructor(readonly plan?: ServerPlan<Slot>) {
    const serverViews = plan?.rows.map(({ view }) => view);
    this.#mounted = new MountedRows((view) => new Live(view, this.#unrendered), serverViews);
    this.all = new Live(this.#mounted.all, this.#unrendered);
  }

  show(changed: readonly View[], removedIds: readonly number[]): void {
    this.#mounted.show(changed, removedIds);
    this.all.update(this.#mounted.all);
  }

  flush(): void {
    for (const live of this.#unrendered) live.renderNow();
  }
}
