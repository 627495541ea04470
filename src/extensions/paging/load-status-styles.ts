import { css, type CSSResult } from '@lit/reactive-element';

export const loadStatusStyles: CSSResult = css`
  #track > .whole {
    display: grid;
    flex: auto;
  }
  .notice {
    display: flex;
    gap: 0.75em;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-height: 3em;
    padding: 0 0.75em;
  }
  :host([orientation='horizontal' i]) .side {
    display: grid;
  }
  :host([orientation='horizontal' i]) .side .notice {
    flex-direction: column;
    width: 9em;
    text-align: center;
  }
  :host([orientation='horizontal' i]) :is(#head, #tail):has(> .side:not([hidden])) {
    display: flex;
  }
  .notice button {
    min-height: 2em;
    padding: 0 0.75em;
    font: inherit;
  }

  /* The negative inset keeps the footer just out of view, so that only the load-state row is pinned. */
  #tail:has(> .pinned) {
    position: sticky;
    inset-block-end: calc(-1 * var(--_footer, 0px));
  }
  :host([orientation='horizontal' i]) #tail:has(> .pinned) {
    inset-block-end: auto;
    inset-inline-end: calc(-1 * var(--_footer, 0px));
  }
  .pinned {
    background: var(--binder-list-background, Canvas);
    box-shadow: 0 0 0 1px color-mix(in srgb, currentColor 20%, transparent);
  }

  .spinner {
    flex: none;
    width: 1em;
    height: 1em;
    border: 2px solid;
    border-top-color: transparent;
    border-radius: 50%;
    opacity: 0.6;
    animation: load-spin 1s linear infinite;
  }
  @keyframes load-spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion) {
    .spinner {
      animation: none;
    }
  }
  @media (forced-colors: active) {
    .spinner {
      border-top-color: Canvas;
    }
    .pinned {
      outline: 1px solid;
    }
  }
`;
