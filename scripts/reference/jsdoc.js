// Reads JSDoc comments. The reference uses these tags:
//
//   @default value                          The default of an option or a property.
//   @property {type} [name=default] - Text  A member that an interface inherits or gets from a mapped type.
//   @shownAs text                           A plainer type or signature, where the real one is mostly type inference.
//   @internal, @ignore                      Left out of the reference.
//
// The elements also have the tags of the Custom Elements Manifest, and @rowAttr and @templateAttr for `data-*`.
import ts from 'typescript';

const NAMED_TAG = /^(?:\{(?<type>.*?)\} )?(?:\[(?<optional>.+?)=(?<fallback>.*?)\] |(?<name>\S+) )??- (?<text>.*)$/;

const unwrap = (text) => text.trim().replace(/\s*\n\s*/g, ' ');

/**
 * The comment of the first of `declarations` that has one. `text` has a blank line between paragraphs, and `tag(name)`
 * is the text of the first tag of a name. `named(name)` parses every tag of a name that has the form of `@property`.
 */
export function docOf(...declarations) {
  const comment = declarations.flatMap((node) => ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc) ?? [])[0];
  const body = (comment?.getText() ?? '').replace(/^\/\*\* ?|\*\/$|^[ \t]*\* ?(?!\/)|\r/gm, '');
  const [text, ...tags] = `\n${body}`.split(/\n@/);
  const all = (name) => tags.filter((tag) => tag.split(/\s/)[0] === name).map((tag) => unwrap(tag.slice(name.length)));
  return {
    text: text.split(/\n\n+/).map(unwrap).filter(Boolean).join('\n\n'),
    tag: (name) => all(name)[0],
    named: (name) => all(name).map(parseNamedTag),
  };
}

function parseNamedTag(tag) {
  const { type, optional, name = optional ?? '', fallback, text = '' } = NAMED_TAG.exec(tag)?.groups ?? { name: tag };
  return { type, name, default: fallback, text };
}
