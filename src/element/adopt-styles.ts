import { adoptStyles as adoptLitStyles, type CSSResultOrNative } from '@lit/reactive-element';

/** Gives `root` exactly these styles, in whichever document it is now. */
export function adoptStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const view = root.ownerDocument.defaultView;
  if (view === window) return adoptLitStyles(root, styles);
  if (!view) return;
  // A constructed sheet works only in the document that made it, so Lit's shared ones are of no use here.
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(styles.map((style) => ('cssText' in style ? style.cssText : '')).join(''));
  root.adoptedStyleSheets = [sheet];
}
