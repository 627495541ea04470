import { css } from '@lit/reactive-element';
import type { Extension, Scrollport } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { withAncestors } from '../common/layout-parent.js';
import { findScrollport } from './find-scrollport.js';
import { watchDistance } from './watch-distance.js';

/** A list that is more than this many viewports away ignores scrolling. */
const FAR = 1;

/** Browsers paint about this many viewports ahead. Beyond that no row can be held, and a sticky box only costs time. */
const UNPAINTED = 5;

/**
 * Makes the list grow with its rows, and be scrolled by the nearest ancestor that scrolls, or else by the window.
 * `<binder-list>` adds it for `scroller="ancestor"`.
 */
export function ancestorScroller<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let port: Scrollport | undefined;
  let isUnpainted = false;
  const isHorizontal = (): boolean => list.host.orientation === 'horizontal';
  const find = (): Scrollport => findScrollport(list.host, isHorizontal());

  function noteDistance(distance: number): boolean {
    if (isUnpainted !== distance > UNPAINTED) {
      isUnpainted = !isUnpainted;
      // The other lists are about to read their distances, and each would pay for a layout.
      list.host.ownerDocument.defaultView?.requestAnimationFrame(() =>
        list.content.toggleAttribute('data-unpainted', isUnpainted),
      );
    }
    return distance > FAR;
  }

  /** A page can have hundreds of lists, and one that is far away finds out where it is when it comes near. */
  function followSiblings(): void {
    if (!port?.isFar?.() || find().element !== port.element) list.requestPass();
  }

  return {
    name: 'ancestor scroller',
    styles: css`
      /* Lets the browser's scroll anchoring keep the list in place when content above the list grows. */
      :host,
      :host([orientation]) {
        overflow: visible;
        overflow-anchor: auto;
      }
      :host([orientation='horizontal' i]) {
        width: max-content;
        contain: none;
      }
      #track {
        min-height: 0;
      }
      [data-unpainted] > #rows {
        inset: auto !important;
      }
    `,
    setUp(context): void {
      list = context;
    },
    // A window resize, or a sibling that is added or removed, can move the list without resizing any watched element.
    connected(signal): void {
      list.host.ownerDocument.defaultView?.addEventListener('resize', () => list.requestPass(), { signal });
      const siblingObserver = new MutationObserver(followSiblings);
      for (const box of withAncestors(list.host)) siblingObserver.observe(box.parentNode!, { childList: true });
      signal.addEventListener('abort', () => siblingObserver.disconnect());
    },
    scrollport(): Scrollport {
      const found = find();
      const distance = watchDistance(list.host, found.element, isHorizontal());
      noteDistance(distance());
      return (port = { ...found, isFar: () => noteDistance(distance()) });
    },
  };
}
