import { isHidden } from '../common/is-hidden.js';
import { withAncestors } from '../common/layout-parent.js';
import { styleTree } from '../common/style-tree.js';

/** The popup stays this many px clear of the window's edges. */
const MARGIN = 8;

/** With less room than this many px below the field, the popup opens above it, if there is more room there. */
const ENOUGH_ROOM = 160;

/** These rules yield to any of the page's own. */
const PLACEMENT = `
  :where([data-combobox-popup]) {
    box-sizing: border-box;
    margin: 0;
    inset: var(--_popup-inset);
    width: var(--_popup-width);
    max-height: min(20rem, var(--_popup-room));
  }
`;

/** The popover of a combobox: the list, or an element around it. Without one, the list is always open. */
export class Popup {
  constructor(
    private readonly list: HTMLElement,
    private readonly input: HTMLElement,
  ) {}

  /** A popover that holds the field too, such as a command palette, is not the field's to close. */
  get element(): HTMLElement | undefined {
    const shared = withAncestors(this.input);
    return withAncestors(this.list).find((element) => element.popover && !shared.includes(element));
  }

  get isOpen(): boolean {
    return this.element?.matches(':popover-open') ?? !isHidden(this.list);
  }

  open(): void {
    const { element } = this;
    if (!element?.isConnected || this.isOpen) return;
    element.showPopover({ source: this.input });
    this.#place();
  }

  /** Returns whether there was a popover to close. */
  close(): boolean {
    const element = this.isOpen && this.element;
    if (element) element.hidePopover();
    return !!element;
  }

  /** Keeps the popover at the field until `signal` aborts, and calls `onToggle` whenever anyone opens or closes it. */
  follow(signal: AbortSignal, onToggle: () => void): void {
    const view = this.list.ownerDocument.defaultView!;
    let frame = 0;
    // No event tells that the field has moved, as when chips are added before it, so each frame looks.
    const track = (): void => {
      view.cancelAnimationFrame(frame);
      if (signal.aborted || !this.isOpen) return;
      this.#place();
      frame = view.requestAnimationFrame(track);
    };
    const toggled = ({ target }: Event): void => {
      if (target !== this.element) return;
      track();
      onToggle();
    };
    const root = (this.element ?? this.list).getRootNode();
    root.addEventListener('toggle', toggled, { signal, capture: true });
    if (this.element) track();
    const removeStyles = styleTree(this.element ?? this.list, PLACEMENT);
    signal.addEventListener('abort', () => {
      removeStyles();
      this.element?.removeAttribute('data-combobox-popup');
    });
  }

  /** Puts the popover below or above the field, unless the page places it with `position-area`. */
  #place(): void {
    const element = this.isOpen && this.element;
    if (!element) return;
    const style = getComputedStyle(element);
    if (!element.toggleAttribute('data-combobox-popup', ['', 'none'].includes(style.getPropertyValue('position-area'))))
      return;
    const { defaultView, documentElement } = element.ownerDocument;
    const { top, right, bottom, left, width } = this.input.getBoundingClientRect();
    // An on-screen keyboard shrinks the visual viewport, and not the window.
    const { offsetTop = 0, height = documentElement.clientHeight } = defaultView!.visualViewport ?? {};
    const [above, below] = [top - offsetTop - MARGIN, offsetTop + height - bottom - MARGIN];
    const opensUp = below < ENOUGH_ROOM && above > below;
    const px = (length: number | false): string =>
      length === false ? 'auto' : `${length / (element.currentCSSZoom ?? 1)}px`;
    const isRtl = style.direction === 'rtl';
    const inset = [
      !opensUp && bottom,
      isRtl && documentElement.clientWidth - right,
      opensUp && documentElement.clientHeight - top,
      !isRtl && left,
    ];
    element.style.setProperty('--_popup-inset', inset.map(px).join(' '));
    element.style.setProperty('--_popup-width', px(width));
    element.style.setProperty('--_popup-room', px(opensUp ? above : below));
  }
}
