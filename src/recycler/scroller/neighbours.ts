import type { ListViewport } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';

type Host = HTMLElement & Pick<ListHost<unknown>, 'requestUpdate'>;

type View = ListViewport & { readonly isHidden: boolean; readonly metrics: { readonly scale: number } };

/** One for each displayed list that an ancestor scrolls. */
const sharing = new Set<Neighbours>();

/** The lists that stand beside one list in its scroller. When it corrects the scroll position, it moves them too. */
export class Neighbours {
  /** How far neighbours have moved the scroller for their own sake. */
  #carried = 0;

  constructor(
    private readonly host: Host,
    private readonly viewport: View,
  ) {}

  setSharing(isSharing: boolean): void {
    sharing[isSharing ? 'add' : 'delete'](this);
  }

  get areInView(): boolean {
    return this.#inView.length > 0;
  }

  /** Tells them that a scroll of `distance` was only a correction, so they keep their rows where they are on screen. */
  carry(distance: number): void {
    for (const other of this.#inView) {
      other.#carried += (distance / this.viewport.metrics.scale) * other.viewport.metrics.scale;
      other.host.requestUpdate();
    }
  }

  /** How far this list has been carried since it last asked. */
  takeCarried(): number {
    const carried = this.#carried;
    this.#carried = 0;
    return carried;
  }

  get #inView(): Neighbours[] {
    if (!sharing.has(this)) return [];
    const { scroller, horizontal } = this.viewport;
    return [...sharing].filter(({ host, viewport }) => {
      const isInView = !viewport.isHidden && viewport.end > 0 && viewport.start < viewport.extent;
      return host !== this.host && isInView && viewport.scroller === scroller && areBeside(host, this.host, horizontal);
    });
  }
}

function areBeside(a: Element, b: Element, horizontal: boolean): boolean {
  const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  const [start, end] = horizontal ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  return Math.min(one[end], other[end]) - Math.max(one[start], other[start]) < 1;
}
