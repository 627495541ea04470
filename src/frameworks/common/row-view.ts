import type { Row } from '../../contract/binder.js';

/** One view, for a framework to render. It is immutable: each change makes a new `RowView`. */
export interface RowView<Template> {
  /** The framework's key for the view. It stays the same when the view is reused for another item. */
  readonly id: number;
  /** What to render into. A view has either this or a `place`. */
  readonly container?: HTMLElement;
  /** Which of the server's rows the view is in. The framework goes on rendering it there. */
  readonly place?: number;
  readonly template: Template;
  readonly item: unknown;
  readonly row: Row;
  /** False while the view is idle. */
  readonly isBound: () => boolean;
  /** Call this as the view begins and ends waiting for its content, so that its row holds room meanwhile. */
  readonly setLoading?: (isLoading: boolean) => void;
  /** Call this with what the template threw. At its next change the view gets a new `id`, and so is mounted again. */
  readonly fail: (error: unknown) => void;
}
