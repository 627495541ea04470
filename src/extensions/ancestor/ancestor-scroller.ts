import { css } from 'lit';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { layoutParentOf } from '../common/layout-parent.js';
import { findScrollport } from './find-scrollport.js';

/** Makes the list grow with its rows, and follow the nearest ancestor that scrolls, or else the window. */
export function ancestorScroller<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  return {
    name: 'ancestor scroller',
    styles: css`
      /* The browser's scroll anchoring may hold on to the list's start, which then stays put for growth above it. */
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
    `,
    setUp(context): void {
      list = context;
    },
    // These two move the list or its viewport, and may resize no element that is watched.
    connected(signal): void {
      const requestPass = (): void => list.requestPass();
      list.host.ownerDocument.defaultView?.addEventListener('resize', requestPass, { signal });
      const neighbours = new MutationObserver(requestPass);
      for (let box: Element | undefined = list.host; box; box = layoutParentOf(box)) {
        neighbours.observe(box.parentNode!, { childList: true });
      }
      signal.addEventListener('abort', () => neighbours.disconnect());
    },
    scrollport: () => findScrollport(list.host, list.host.orientation === 'horizontal'),
  };
}
