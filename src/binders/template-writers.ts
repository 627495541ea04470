import { spellsOutBooleans } from '../contract/spells-out-booleans.js';
import { HOLE, interpolate, valueAt, type Interpolation } from './interpolation.js';
import { cssFiller } from './template-css.js';
import { urlAttributeCheck } from './template-urls.js';

/** Writes one binding of a model into one node of a view. With `keepsEntries`, the user's changes are left alone. */
export type Writer = (node: Node, model: unknown, keepsEntries?: boolean) => void;

const BOOLEAN_ATTRIBUTE =
  /^(allowfullscreen|autofocus|autoplay|checked|controls|default|disabled|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

/** Media and custom controls read these attributes only as their initial state, so the property is set too. */
const LIVE_PROPERTY = /^(checked|selected|muted)$/;

/** The attributes of SVG that are read as CSS, and can hold a `url()`. */
const SVG_CSS_ATTRIBUTE = /^(fill|stroke|filter|mask|clip-path|cursor|marker(-start|-mid|-end)?)$/;

export function textWriter(parent: Element, text: Interpolation): Writer {
  refuseCode(parent);
  return (node, model) => {
    const data = interpolate(text, model);
    if (node.nodeValue !== data) node.nodeValue = data;
  };
}

export function attributeWriter(owner: Element, attribute: Attr, text: Interpolation): Writer {
  const { name, localName } = attribute;
  refuseCode(owner);
  if (/^on|^srcdoc$|^attributeName$/i.test(name)) refuse(`the ${name} attribute`);
  if (owner.localName === 'meta' && (name === 'http-equiv' || owner.hasAttribute('http-equiv')))
    refuse('<meta http-equiv>');
  const onlyPath = text.paths.length === 1 && !text.literals.join('').trim() ? text.paths[0] : undefined;
  if (onlyPath && BOOLEAN_ATTRIBUTE.test(name)) return booleanWriter(name, onlyPath);

  const isCustom = owner.localName.includes('-');
  const warn = refusalWarner(owner, attribute);
  const fillCss = holdsCss(owner, name) ? cssFiller(text, name === 'style', warn) : undefined;
  const isAllowed = fillCss ? undefined : urlAttributeCheck(owner, localName, text.literals.join(HOLE));
  // A frame without the attribute may do anything, so a missing value gives the strictest sandbox.
  const fallback = name === 'sandbox' && !isCustom ? '' : undefined;
  // There is no list of a custom element's boolean attributes, so a value of `false` removes the attribute.
  const mayBeBoolean = isCustom && name !== 'value' && !spellsOutBooleans(name);
  return (node, model) => {
    const whole = onlyPath && (valueAt(model, onlyPath) ?? fallback);
    const isAbsent = onlyPath && (whole == null || (whole === false && mayBeBoolean));
    if (isAbsent) return (node as Element).removeAttribute(name);
    const value = fillCss?.(model) ?? (onlyPath ? String(whole) : interpolate(text, model));
    if (!isAllowed || isAllowed(value)) return setAttribute(node as HTMLElement, attribute, value);
    (node as Element).removeAttribute(name);
    warn();
  };
}

function holdsCss(owner: Element, name: string): boolean {
  // The values of an animation are those of the attribute that it animates.
  const target = /^(to|from|by|values)$/.test(name) ? owner.getAttribute('attributeName') : name;
  return name === 'style' || (!!owner.namespaceURI?.endsWith('/svg') && SVG_CSS_ATTRIBUTE.test(target ?? ''));
}

/** Throwing would cost the whole row, so a refused value is left out, with one warning for each attribute. */
function refusalWarner({ localName }: Element, { name, value }: Attr): () => void {
  let hasWarned = false;
  return () => {
    if (hasWarned) return;
    hasWarned = true;
    const reason = 'it could run as code, add CSS, or lead to a URL that the template does not name';
    console.warn(`binder-list: an item's value was left out of <${localName} ${name}="${value}">, because ${reason}.`);
  };
}

function booleanWriter(name: string, path: readonly string[]): Writer {
  const isLive = LIVE_PROPERTY.test(name);
  return (node, model, keepsEntries) => {
    const wasOn = (node as Element).hasAttribute(name);
    const on = (node as Element).toggleAttribute(name, !!valueAt(model, path));
    if (isLive && name in node && !(keepsEntries && on === wasOn)) Reflect.set(node, name, on);
  };
}

function setAttribute(element: HTMLElement, { name, namespaceURI }: Attr, value: string): void {
  if (element.getAttribute(name) === value) return;
  // A Content Security Policy can refuse the `style` attribute, but not `cssText`.
  if (name === 'style') element.style.cssText = value;
  else if (namespaceURI) element.setAttributeNS(namespaceURI, name, value);
  else element.setAttribute(name, value);
}

function refuseCode(element: Element): void {
  const code = element.closest('script, style, base');
  if (code) refuse(`<${code.localName}>`);
}

function refuse(place: string): never {
  throw new Error(`binder-list: a template cannot bind into ${place}, because data would run as code there.`);
}
