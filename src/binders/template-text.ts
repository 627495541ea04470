import { interpolate, parseInterpolation, valueAt } from './interpolation.js';

type TextReader = (model: unknown) => string;

/** The text of these elements runs on with the text around them. Any other element is taken to part words. */
const INLINE = /^(a|abbr|b|bdi|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|time|u|var|wbr)$/;

const NEVER_SHOWN = 'script, style, datalist, dialog:not([open]), [popover]';

/** Gives the text that a template's node shows for a model, without making a view. */
export function textReader(node: Node): TextReader {
  if (node.nodeType === Node.TEXT_NODE) {
    const literal = node.nodeValue!;
    const text = parseInterpolation(literal);
    return (model) => (text ? interpolate(text, model) : literal);
  }
  const element = node as Element;
  if (node.nodeType !== Node.ELEMENT_NODE || element.matches(NEVER_SHOWN)) return () => '';
  const hidden = element.getAttribute('hidden');
  const hiddenPath = parseInterpolation(hidden ?? '')?.paths[0];
  const isHidden = (model: unknown): unknown => (hiddenPath ? valueAt(model, hiddenPath) : hidden !== null);
  const parts = [...element.childNodes].map(textReader);
  const edge = INLINE.test(element.localName) ? '' : ' ';
  return (model) => (isHidden(model) ? '' : parts.reduce((text, part) => text + part(model), edge) + edge);
}
