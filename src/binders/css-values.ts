/** What a binding or the template's own text puts into CSS. */
export interface CssPiece {
  readonly text: string;
  /** The same without its strings, in which nothing has a meaning. */
  readonly code: string;
}

/** The CSS functions that take a URL, or a string that is read as one. */
export const FETCHING_FUNCTION = /(url|src|filter|image(-set)?)\(/i;

/** Also finds the start of a comment, and a function whose name is hidden by an escape. */
const RISK = /* @__PURE__ */ new RegExp(`${FETCHING_FUNCTION.source}|/\\*|\\\\[\\w\\s-]*\\(`, 'gi');

const STRING = /(["'])(?:\\[^]|(?!\1)[^\\\n\r\f])*\1/g;

/** A `url()` that fetches nothing, since it names an element of the page or holds its own picture. */
const LOCAL_URL = /^\s*url\((["']?)((?:#|data:image\/)(?:(?!\1\))[^\\])*)\1\)\s*$/i;

/** The number of places in `code` that could fetch a URL or hide what follows. */
export function risksIn(code: string): number {
  return code.match(RISK)?.length ?? 0;
}

/** Writes text so that it is all content in a CSS string. */
export function escapeString(text: string): string {
  return text.replace(/["'\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}

/**
 * Takes an item's text as part of a declaration's value, or with `isList` as whole declarations. Returns nothing for
 * text that would end the declaration, change its priority, or leave a bracket or a string open.
 */
export function cssValue(text: string, isList: boolean): CssPiece | undefined {
  const local = LOCAL_URL.exec(text);
  if (local) return { text: `url("${escapeString(local[2])}")`, code: ' ' };
  const code = text.replace(STRING, ' ');
  return (isList ? /["'\\{}]/ : /["'\\{};!]/).test(code) || !isBalanced(code) ? undefined : { text, code };
}

function isBalanced(code: string): boolean {
  const expected: string[] = [];
  for (const bracket of code.match(/[()[\]]/g) ?? []) {
    if (bracket === '(') expected.push(')');
    else if (bracket === '[') expected.push(']');
    else if (bracket !== expected.pop()) return false;
  }
  return !expected.length;
}
