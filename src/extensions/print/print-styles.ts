import { css, type CSSResult } from '@lit/reactive-element';

// Only the paper gets these styles, so the layout on screen never changes.
export const printStyles: CSSResult = css`
  #not-printed {
    display: none;
  }
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      contain: none !important;
    }
    :host([orientation='horizontal' i]) {
      width: auto !important;
    }
    :host #track#track {
      display: block;
      width: auto;
      height: auto;
    }
    :host #content[data-printing] {
      display: grid;
      grid-template: none / repeat(var(--_lanes), minmax(0, 1fr));
      gap: var(--binder-list-gap, 0);
      align-items: start;
      width: auto !important;
      height: auto !important;
      overflow: visible !important;
    }
    :host([orientation='horizontal' i]) #content[data-printing] {
      display: flex;
      flex-flow: row wrap;
    }
    #content[data-printing] > #rows {
      display: contents;
    }
    #content[data-printing] > #spacer {
      display: none;
    }
    #content[data-printing] ::slotted(binder-item) {
      position: relative !important;
      inset: auto !important;
      grid-area: auto / span var(--_span, 1);
      width: auto !important;
      height: auto !important;
      margin: 0 !important;
      z-index: auto !important;
      break-inside: avoid;
    }
    #content[data-printing] ::slotted(binder-item:not([printed])) {
      display: none !important;
    }
    #not-printed {
      display: block;
    }
  }
`;
