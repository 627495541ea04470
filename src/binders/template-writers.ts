import { interpolate, valueAt, type Interpolation } from './interpolation.js';

/** Writes one binding of a model into one node of a view. In a `resumed` view, the user's changes are left alone. */
export type Writer = (node: Node, model: unknown, resumed?: boolean) => void;

const BOOLEAN_ATTRIBUTE =
  /^(allowfullscreen|autofocus|autoplay|checked|controls|default|disabled|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

/** These attributes get the text "false" for `false`, even on a custom element, and are not removed. */
const SPELLED_ATTRIBUTE = /^(aria-|data-|(contenteditable|draggable|spellcheck|value)$)/;

/** Media and custom controls read these attributes only as their initial state, so the property is set too. */
const LIVE_PROPERTY = /^(checked|selected|muted)$/;

/** Attributes that hold URLs. The last four belong to SVG animations, which can set an `href`. */
const URL_ATTRIBUTE = /^(href|src|action|formaction|data|poster|ping|cite|background|to|from|by|values)$/;

/** On a custom element the other names mean whatever its author likes, and mostly hold text. */
const CUSTOM_URL_ATTRIBUTE = /^(href|src|action|formaction|to)$/;

/**
 * These elements treat any `data:` URL as media. On other elements, any type but a bitmap could be a document with
 * scripts.
 */
const MEDIA_ELEMENT = /^(img|image|audio|video|source|track)$/;
const SCRIPT_URL = /^(java|vb)script:/i;
const DOCUMENT_URL = /^data:(?!image\/(avif|gif|jpeg|png|webp)[;,])/i;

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
  const isUrl = (isCustom ? CUSTOM_URL_ATTRIBUTE : URL_ATTRIBUTE).test(localName);
  // A frame without the attribute may do anything, so a missing value gives the strictest sandbox.
  const fallback = name === 'sandbox' && !isCustom ? '' : undefined;
  // There is no list of a custom element's boolean attributes, so a value of `false` removes the attribute.
  const mayBeBoolean = isCustom && !SPELLED_ATTRIBUTE.test(name);
  return (node, model) => {
    const whole = onlyPath ? (valueAt(model, onlyPath) ?? fallback) : interpolate(text, model);
    const isAbsent = whole == null || (whole === false && mayBeBoolean);
    if (isAbsent || (isUrl && runsScript(String(whole), owner, localName))) (node as Element).removeAttribute(name);
    else setAttribute(node as HTMLElement, attribute, String(whole));
  };
}

function booleanWriter(name: string, path: readonly string[]): Writer {
  const isLive = LIVE_PROPERTY.test(name);
  return (node, model, resumed) => {
    const wasOn = (node as Element).hasAttribute(name);
    const on = (node as Element).toggleAttribute(name, !!valueAt(model, path));
    if (isLive && name in node && !(resumed && on === wasOn)) Reflect.set(node, name, on);
  };
}

function setAttribute(element: HTMLElement, { name, namespaceURI }: Attr, value: string): void {
  if (element.getAttribute(name) === value) return;
  // A Content Security Policy can refuse the `style` attribute, but not `cssText`.
  if (name === 'style') element.style.cssText = value;
  else if (namespaceURI) element.setAttributeNS(namespaceURI, name, value);
  else element.setAttribute(name, value);
}

function runsScript(value: string, owner: Element, attribute: string): boolean {
  // Browsers skip spaces and control characters in a scheme.
  const visible = value.replace(/[^!-\uffff]/g, '');
  const urls = attribute === 'values' ? visible.split(';') : [visible];
  return urls.some((url) => SCRIPT_URL.test(url) || (DOCUMENT_URL.test(url) && !MEDIA_ELEMENT.test(owner.localName)));
}

function refuseCode(element: Element): void {
  const code = element.closest('script, style, base');
  if (code) refuse(`<${code.localName}>`);
}

function refuse(place: string): never {
  throw new Error(`binder-list: a template cannot bind into ${place}, because data would run as code there.`);
}
