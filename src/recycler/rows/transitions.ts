import { css, type CSSResult } from '@lit/reactive-element';

/*
 * A page's `transition: all` would make rows glide to where they are put. So would the common reset for reduced motion,
 * which gives everything a tiny duration. No style can exempt a property from `all`, so it is narrowed to a row's looks.
 */
export const transitionStyles: CSSResult = css`
  [data-narrow-transitions] > ::slotted(binder-item) {
    transition-property:
      color, background, border, border-radius, outline, box-shadow, opacity, filter, transform, scale, rotate, padding !important;
  }
`;

/** Turns the styles above on if a sample row has a transition of `all`. A page that names its properties keeps them. */
export function narrowTransitions(content: HTMLElement, row: HTMLElement): void {
  const style = getComputedStyle(row);
  if (/[1-9]/.test(style.transitionDuration) && /\ball\b/.test(style.transitionProperty)) {
    content.toggleAttribute('data-narrow-transitions', true);
  }
}
