import { css, type CSSResult } from '@lit/reactive-element';

/**
 * Keeps a long press from selecting text or opening a link's preview. In Safari on iOS, no listener can prevent those.
 */
export const touchStyles: CSSResult = css`
  @media (pointer: coarse) {
    ::slotted(binder-item) {
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }
  }
`;
