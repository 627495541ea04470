import { css, html, render, type CSSResult } from 'lit';

/** The boxes in a list's shadow root. */
export interface Frame {
  readonly head: HTMLElement;
  readonly content: HTMLElement;
  readonly empty: HTMLElement;
  readonly tail: HTMLElement;
  /** As wide as the gap, and shorter inside when right-to-left, so that a change of either is a resize. */
  readonly probe: HTMLElement;
}

export function renderFrame(root: ShadowRoot): Frame {
  render(
    html`<div id="track">
        <div id="head"><slot name="header"></slot></div>
        <div id="content" part="content"><slot></slot></div>
        <div id="empty" part="empty" hidden><slot name="empty"></slot></div>
        <div id="tail"><slot name="footer"></slot></div>
      </div>
      <div id="probe"></div>`,
    root,
  );
  const [head, content, empty, tail, probe] = root.querySelectorAll<HTMLElement>('#track > *, #probe');
  return { head, content, empty, tail, probe };
}

// What placement depends on is !important, because any page rule beats ::slotted(), even a reset such as `* {}`.
export const frameStyles: CSSResult = css`
  :host {
    display: block;
    position: relative;
    overflow: hidden auto;
    overflow-anchor: none;
  }
  :host([hidden]),
  [hidden],
  ::slotted(binder-item[hidden]),
  ::slotted(binder-item[failed]) {
    display: none !important;
  }
  #track {
    display: flex;
    flex-direction: column;
    min-height: 100%;
  }
  /* Rows give the list no width, so where it would shrink to fit it gets that of an iframe, and can be seen. */
  :host(:not([orientation='horizontal' i])) #track::after {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 300px);
  }
  #track > * {
    flex: none;
  }
  #content {
    position: relative;
    isolation: isolate;
  }
  #track > #empty {
    display: grid;
    flex: auto;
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
  ::slotted(binder-item) {
    position: absolute !important;
    box-sizing: border-box !important;
    margin: 0 !important;
    inset-inline-start: 0;
    width: 100%;
    overflow-anchor: none;
  }
  :host([anchor='end' i]:not([orientation='horizontal' i])) #head {
    margin-top: auto;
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
  :host([orientation='horizontal' i]) #content {
    display: grid;
    grid-template: 100% / 100%;
  }
  :host([orientation='horizontal' i]) ::slotted(binder-item) {
    position: relative !important;
    grid-area: 1 / 1;
    width: max-content;
  }
`;
