import { css, type CSSResult } from '@lit/reactive-element';
import { touchStyles } from '../gestures/touch-styles.js';

// What makes the checkbox visible is !important, because any page rule beats ::slotted(), even a reset such as `* {}`.
export const selectionStyles: CSSResult = css`
  ${touchStyles}
  ::slotted(binder-item[selected]) {
    background: var(--binder-list-selected-background, color-mix(in srgb, var(--_accent) 18%, Canvas));
  }
  #content {
    --_accent: var(--binder-list-accent, #2f6fde);
  }
  [data-checkboxes] ::slotted(binder-item) {
    padding-inline-start: 2.5em !important;
  }
  [data-checkboxes] ::slotted(binder-item[aria-selected])::before {
    content: '';
    position: absolute;
    inset: 0 0.75em;
    box-sizing: border-box;
    width: 1.125em;
    height: 1.125em;
    margin-block: auto !important;
    margin-inline: 0 auto !important;
    border: 2px solid GrayText !important;
    border-radius: 0.2em;
  }
  [data-checkboxes] ::slotted(binder-item[selected][aria-selected])::before {
    border: 0 !important;
    /* The tick is a character, because a Content Security Policy may refuse an image. */
    content: '✓' / '';
    display: grid;
    place-content: center;
    font-weight: bold;
    line-height: 1;
    color: white;
    background: var(--_accent);
    forced-color-adjust: none;
  }
  @media (forced-colors: active) {
    ::slotted(binder-item[selected])::after {
      content: '';
      position: absolute;
      inset: 0;
      border: 2px solid Highlight;
      border-inline-start-width: 6px;
      pointer-events: none;
    }
  }
`;
