import { cssValue, escapeString, FETCHING_FUNCTION, risksIn, type CssPiece } from './css-values.js';
import { HOLE, valueAt, type Interpolation } from './interpolation.js';
import { placeCheck } from './template-urls.js';

/** A URL without quotes, a comment, a string, or else a name with its bracket, an escape or one character. */
const TOKEN =
  /((?<=url\(\s*)(?![\s"'])(?:\\[^]|[^\\)])+)|(\/\*[^]*?(?:\*\/|$))|(["'])(?:\\[^]|(?!\3)[^\\\n])*\3?|[\w-]+\(?|\\[^\uffff]|[^]/gi;

/** These return nothing for a value that is refused. */
type Reader = (model: unknown) => string | undefined;
type Filler = (model: unknown) => CssPiece | undefined;

interface Declaration {
  readonly fillers: Filler[];
  /** The template's own text, without its strings. */
  code: string;
}

/**
 * Returns a function that fills in CSS so that each value stays in its declaration, and in its string or `url()`. A
 * declaration with a value that cannot is left out. Without `hasNames`, the text is only a value, as in SVG's `fill`.
 */
export function cssFiller(text: Interpolation, hasNames: boolean, onRefused: () => void): (model: unknown) => string {
  const declarations = parse(text, hasNames).map(({ fillers, code }) => ({ fillers, risks: risksIn(code) }));
  return (model) => {
    let css = '';
    for (const { fillers, risks } of declarations) {
      const pieces = fillers.map((fill) => fill(model));
      // The pieces are checked together, because two harmless ones can spell `url(` between them.
      const isSafe = pieces.every((piece) => !!piece) && risksIn(pieces.map(({ code }) => code).join('')) === risks;
      if (isSafe) css += pieces.map((piece) => piece.text).join('');
      else onRefused();
    }
    return css;
  };
}

function parse({ literals, paths }: Interpolation, hasNames: boolean): Declaration[] {
  const readers = paths.map((path, at) => readerOf(path, literals[at]));
  const declarations: Declaration[] = [{ fillers: [], code: '' }];
  const openFunctions: string[] = [];
  for (const [token, bareUrl, comment, quote] of literals.join(HOLE).matchAll(TOKEN)) {
    const declaration = declarations.at(-1)!;
    const own = readers.splice(0, token.split(HOLE).length - 1);
    const isUrl = openFunctions.some((name) => FETCHING_FUNCTION.test(name));
    const code = bareUrl || comment || quote ? ' ' : token;
    let filler: Filler = () => ({ text: code, code });
    // Only a URL in quotes can hold any character.
    if (bareUrl) filler = stringFiller(`"${token.trimEnd().replace(/["\n]/g, escapeString)}"`, own, true);
    else if (quote) filler = stringFiller(token, own, isUrl);
    else if (token === HOLE) filler = valueFiller(own[0], isUrl, () => hasNames && !declaration.code.includes(':'));
    declaration.fillers.push(filler);
    declaration.code += code;
    if (code.endsWith('(')) openFunctions.push(code);
    else if (code === ')') openFunctions.pop();
    else if (code === ';' && !openFunctions.length) declarations.push({ fillers: [], code: '' });
  }
  return declarations;
}

/** After a backslash, as in `"\{{codePoint}}"`, anything but hex digits would escape the wrong character. */
function readerOf(path: readonly string[], before: string): Reader {
  const isEscaped = /(?<!\\)(\\\\)*\\$/.test(before);
  return (model) => {
    const value = String(valueAt(model, path) ?? '');
    return isEscaped && !/^[\da-f]+$/i.test(value) ? undefined : value;
  };
}

function stringFiller(string: string, readers: readonly Reader[], isUrl: boolean): Filler {
  const [first, ...rest] = string.split(HOLE);
  const join = (values: string[]): string => values.reduce((text, value, at) => text + value + rest[at], first);
  const isInPlace = isUrl ? placeCheck(string.slice(1, -1)) : undefined;
  return (model) => {
    const values = readers.map((read) => read(model));
    if (!values.every((value) => value !== undefined) || isInPlace?.(join(values).slice(1, -1)) === false) return;
    return { text: join(values.map(escapeString)), code: ' ' };
  };
}

/** `isList` tells whether the binding stands for whole declarations, which is known once the template is parsed. */
function valueFiller(read: Reader, isBesideUrls: boolean, isList: () => boolean): Filler {
  return (model) => {
    const value = read(model);
    // In `image-set()`, a string or a `var()` would be one more URL.
    return value === undefined || (isBesideUrls && /["'(]/.test(value)) ? undefined : cssValue(value, isList());
  };
}
