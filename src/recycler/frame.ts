import { css, type CSSResult } from '@lit/reactive-element';
import { transitionStyles } from './rows/transitions.js';

/** The boxes in a list's shadow root. */
export interface Frame {
  readonly root: ShadowRoot;
  readonly track: HTMLElement;
  readonly head: HTMLElement;
  readonly content: HTMLElement;
  /** The two boxes in `content`, which `StickyBox` describes. `rows` is the default slot. */
  readonly spacer: HTMLElement;
  readonly rows: HTMLElement;
  readonly empty: HTMLElement;
  readonly tail: HTMLElement;
  /** This box is as wide as the gap, and shorter inside when right-to-left, so a resize observer sees either change. */
  readonly probe: HTMLElement;
}

/** The frame never changes, so a Lit template would only add to the cost of a mount. */
export function createFrame(root: ShadowRoot): Frame {
  const track = addBox(root, 'track');
  const head = addBox(track, 'head', 'header');
  const content = addBox(track, 'content');
  const frame = {
    root,
    track,
    head,
    content,
    spacer: addBox(content, 'spacer'),
    rows: addBox(content, 'rows', undefined, 'slot'),
    empty: addBox(track, 'empty', 'empty'),
    tail: addBox(track, 'tail', 'footer'),
    probe: addBox(root, 'probe'),
  };
  const strut = addBox(track, 'strut');
  strut.append(document.createElement('div'), document.createElement('div'));
  for (const box of [strut, frame.probe]) box.setAttribute('aria-hidden', 'true');
  for (const part of [frame.content, frame.empty]) part.setAttribute('part', part.id);
  frame.empty.hidden = true;
  return frame;
}

/** A box has no role, because screen readers count and read only the rows that are a list's direct children. */
function addBox(parent: ParentNode, id: string, slot?: string, tag = 'div'): HTMLElement {
  const box = parent.appendChild(document.createElement(tag));
  box.id = id;
  box.setAttribute('role', 'none');
  if (slot) box.appendChild(document.createElement('slot')).name = slot;
  return box;
}

/** What the element needs whether it shows its own rows or a server's. */
export const hostStyles: CSSResult = css`
  :host {
    display: block;
    position: relative;
    overflow: hidden auto;
    overflow-anchor: none;
    grid-auto-rows: minmax(max-content, auto);
  }
  /* These rules would otherwise overrule the browser's own for a popover. */
  :host([popover]) {
    position: fixed;
  }
  :host([popover]:not(:popover-open)) {
    display: none;
  }
  :host([hidden]),
  [hidden],
  ::slotted(binder-item[failed]) {
    display: none !important;
  }
  #probe {
    position: absolute;
    top: 0;
    width: var(--binder-list-gap, 0);
    height: 1px;
    box-sizing: border-box;
    writing-mode: vertical-lr;
    padding-top: 1px;
    padding-inline-start: 0;
  }
`;

// What placement depends on is !important, because any page rule beats ::slotted(), even a reset such as `* {}`.
export const frameStyles: CSSResult = css`
  ${hostStyles}
  /* Without this, Chromium sorts a transparent scroller's content into layers again on every frame of a scroll. */
  :host {
    will-change: scroll-position;
  }
  /* An idle view is wanted again within a few frames, so it keeps its boxes. */
  ::slotted(binder-item[hidden]) {
    display: block;
    content-visibility: hidden !important;
    visibility: hidden !important;
    inset: 0 auto auto 0 !important;
  }
  /* Hiding a view contains its style, and Chromium answers each change of that by counting through the whole page. */
  @media screen {
    [data-partial]::slotted(binder-item) {
      contain: style;
    }
  }
  #track {
    display: flex;
    flex-direction: column;
    min-height: 100%;
    /* The page may make the list a flex or grid container. */
    flex: none;
    align-self: start;
    width: 100%;
  }
  /* Rows give the list no width, so where it would shrink to fit, this gap gives it up to 300 px, like an iframe. */
  #strut {
    display: flex;
    flex-wrap: wrap;
    column-gap: 300px;
  }
  #track > *,
  #content > * {
    flex: none;
  }
  #content {
    display: flex;
    flex-direction: inherit;
    position: relative;
    isolation: isolate;
  }
  #rows {
    display: block;
    position: sticky;
    flex-basis: 100%;
    min-width: 0;
    min-height: 0;
  }
  #rows,
  #spacer {
    overflow-anchor: none;
  }
  #rows[data-paused] {
    inset: auto !important;
  }
  /*
   * If a box is sticky when Firefox first describes it to a screen reader, it comes between the list and its rows,
   * whatever its role. So there it is sticky only during a scroll.
   */
  @supports (-moz-appearance: none) {
    #rows:not([data-scrolling]) {
      position: relative;
      inset: auto !important;
    }
  }
  @media print {
    #rows {
      inset: auto !important;
    }
  }
  /* Chromium repaints all rows when one changes, unless a box like this one parts them from the box around them. */
  #rows::before {
    content: '';
    /* Empty alternative text keeps it from being counted as the list's first item. */
    content: '' / '';
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  #track > #empty {
    display: grid;
    flex: auto;
  }
  ::slotted(binder-item) {
    position: absolute !important;
    box-sizing: border-box !important;
    margin: 0 !important;
    inset-inline-start: 0;
    width: 100%;
    overflow-anchor: none;
  }
  :host([anchor='end' i]) #head {
    margin-top: auto;
  }
  ${transitionStyles}
`;

/** Added to `frameStyles` in a horizontal list. */
export const horizontalStyles: CSSResult = css`
  #strut {
    display: none;
  }
  :host([anchor='end' i]) #head {
    margin-top: 0;
  }
  :host([orientation='horizontal' i]) {
    overflow: auto hidden;
    contain: inline-size;
  }
  :host([orientation='horizontal' i]) #track {
    flex-direction: row;
    width: max-content;
    min-width: 100%;
    height: 100%;
  }
  /* The rows share one cell, so a list that is given no height takes that of its tallest row. */
  :host([orientation='horizontal' i]) #rows {
    display: grid;
    grid-template: 100% / 100%;
  }
  :host([orientation='horizontal' i]) ::slotted(binder-item) {
    position: relative !important;
    grid-area: 1 / 1;
    width: max-content;
  }
`;
