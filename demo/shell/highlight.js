import { element } from '../element.js';

const COMMENT = /<!--[^]*?-->|\/\*[^]*?\*\/|(?<!\S)\/\/.*/;
const STRING = /(?<!\w)'[^'\n]*'|"[^"\n]*"/;
const KEYWORD = /(?<=<\/?)[a-z][\w-]*|(?<![\w.-])(?:async|await|const|export|function|import|let|return)(?= )/;
const TOKEN = new RegExp(`(${COMMENT.source})|(${STRING.source})|(${KEYWORD.source})`);

/** `split` gives the text before a token, then one piece for each of the token's groups. */
const PIECE_CLASSES = [undefined, 'comment', 'string', 'keyword'];

/** HTML, CSS or JavaScript as text and coloured spans. It is a rough guess, which is enough for reading. */
export function highlight(source) {
  return source.split(TOKEN).flatMap((piece, at) => {
    const name = PIECE_CLASSES[at % PIECE_CLASSES.length];
    if (!piece) return [];
    return name ? element('span', { class: name }, piece) : piece;
  });
}
