import { interpolate, valueAt, type Interpolation } from './interpolation.js';

/** Writes one binding of a model into one node of a view. */
export type Writer = (node: Node, model: unknown) => void;

const BOOLEAN_ATTRIBUTE =
  /^(allowfullscreen|autofocus|autoplay|checked|controls|default|disabled|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

/** Once the user has touched a control, it ignores these attributes, and would carry its state to the next item. */
const LIVE_PROPERTY = /^(checked|selected|muted)$/;

/** The last four are SVG animation's, which can set an `href`. */
const URL_ATTRIBUTE = /^(href|src|action|formaction|data|poster|ping|cite|background|to|from|by|values)$/;

/** Where a `data:` URL is only ever media. Anywhere else it could be a document with scripts. */
const MEDIA_ELEMENT = /^(img|image|audio|video|source|track|input)$/;

export function textWriter(parent: Element, text: Interpolation): Writer {
  refuseCode(parent);
  return (node, model) => {
    const data = interpolate(text, model);
    if (node.nodeValue !== data) node.nodeValue = data;
    if (parent.localName === 'textarea') (node.parentNode as HTMLTextAreaElement).value = node.parentNode!.textContent!;
  };
}

export function attributeWriter(owner: Element, attribute: Attr, text: Interpolation): Writer {
  const { name, localName, namespaceURI } = attribute;
  refuseCode(owner);
  if (/^on|^srcdoc$|^attributeName$/i.test(name)) refuse(`the ${name} attribute`);
  const onlyPath = text.paths.length === 1 && !text.literals.join('').trim() ? text.paths[0] : undefined;

  if (onlyPath && BOOLEAN_ATTRIBUTE.test(name)) {
    return (node, model) => {
      const on = !!valueAt(model, onlyPath);
      (node as Element).toggleAttribute(name, on);
      if (LIVE_PROPERTY.test(name) && name in node) Reflect.set(node, name, on);
    };
  }
  return (node, model) => {
    const element = node as HTMLElement;
    const value = interpolate(text, model);
    const missing = onlyPath && valueAt(model, onlyPath) == null;
    if (missing || (URL_ATTRIBUTE.test(localName) && runsScript(value, owner, localName)))
      element.removeAttribute(name);
    // A Content Security Policy can refuse the `style` attribute, but not this.
    else if (name === 'style') element.style.cssText = value;
    else if (element.getAttribute(name) !== value) {
      if (namespaceURI) element.setAttributeNS(namespaceURI, name, value);
      else element.setAttribute(name, value);
    }
    if (name === 'value' && element.matches('input:not([type=file]), select')) Reflect.set(element, name, value);
  };
}

function runsScript(value: string, owner: Element, attribute: string): boolean {
  // Browsers skip spaces and control characters in a scheme.
  const urls = value.replace(/[^!-~]/g, '').split(attribute === 'values' ? ';' : '\n');
  const scheme = MEDIA_ELEMENT.test(owner.localName) ? /^(java|vb)script:/i : /^(javascript|vbscript|data):/i;
  return urls.some((url) => scheme.test(url));
}

function refuseCode(element: Element): void {
  const code = element.closest('script, style, base');
  if (code) refuse(`<${code.localName}>`);
}

function refuse(place: string): never {
  throw new Error(`binder-list: a template cannot bind into ${place}, because data would run as code there.`);
}
