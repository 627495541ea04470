import { css } from '@lit/reactive-element';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { keepFocusUncovered, lengthOf, pinInset, readPinOffset, targetGuard, type TargetGuard } from './pinning.js';

const styles = css`
  #head {
    position: sticky;
    inset-block-start: ${pinInset};
    z-index: 1;
    background: var(--binder-list-background, Canvas);
  }
  :host([orientation='horizontal' i]) #head {
    inset-block-start: auto;
    inset-inline-start: ${pinInset};
  }
`;

/** Pins the `header` slot at the start of the viewport. `<binder-list>` adds it for `stickyHeader`. */
export function stickyHeader<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  /** How many px at the viewport's start the header hides, its offset included. */
  let cover = 0;
  let target: TargetGuard;

  return {
    name: 'sticky header',
    styles,
    setUp(context): void {
      list = context;
      keepFocusUncovered(list, () => cover);
      target = targetGuard(list, () => cover);
    },
    // The list runs a pass whenever its header or its viewport changes size.
    beforePass(): void {
      const { host, head, viewport } = list;
      const size = lengthOf(head, viewport.horizontal ? 'width' : 'height');
      traitsOf(host).pinnedHeaderSize = size;
      cover = readPinOffset(list, head, head) + size;
    },
    inset(index): number {
      target.aimAt(index);
      return cover;
    },
    afterPass: () => target.check(),
    tearDown: () => (traitsOf(list.host).pinnedHeaderSize = undefined),
  };
}
