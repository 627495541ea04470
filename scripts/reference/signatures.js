// Prints types and signatures as the source has them, on one line, with links to the entries of the types they name.
import ts from 'typescript';
import { linkedCode } from './markdown.js';

/** Markdown for the code that `write` returns. It is given a `Printer`. */
export function printed(page, write) {
  const printer = new Printer(page);
  return linkedCode(tidy(write(printer)), printer.hrefs);
}

const tidy = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/([<(]) | (?=[>)])/g, '$1')
    .replace(/,(?=[>)])|;(?= })|^ ?\| /g, '')
    .trim();

const withoutComments = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');

class Printer {
  /** The link of each name that was printed. */
  hrefs = new Map();
  #page;

  constructor(page) {
    this.#page = page;
  }

  type(node) {
    if (node.kind === ts.SyntaxKind.ReadonlyKeyword) return '';
    if (ts.isTypeReferenceNode(node)) {
      if (node.typeName.getText() === 'NoInfer') return this.type(node.typeArguments[0]);
      const symbol = this.#page.project.symbolAt(node.typeName);
      const definition = this.#definitionInPlaceOf(node, symbol);
      if (definition) return this.type(definition);
      this.name(symbol);
    }
    const { text } = node.getSourceFile();
    let result = '';
    let position = node.getStart();
    node.forEachChild((child) => {
      result += withoutComments(text.slice(position, child.getStart())) + this.type(child);
      position = child.end;
    });
    return result + withoutComments(text.slice(position, node.end));
  }

  /** The name of a type. One of the package's own must have an entry. */
  name(symbol) {
    const page = this.#page;
    if (!page.project.isOwn(symbol.declarations?.[0]) || symbol.flags & ts.SymbolFlags.TypeParameter)
      return symbol.name;
    if (!page.hasEntry(symbol)) page.report(`${symbol.name} is in a signature, but on no page. Add it to the outline.`);
    this.#link(symbol.name, symbol);
    return symbol.name;
  }

  /** Code that does not come from a declaration, such as that of `@shownAs`. */
  text(text) {
    for (const name of text.match(/\b[A-Z]\w+/g) ?? []) this.#link(name, name);
    return text;
  }

  /** `<Item, Type extends ItemType>`, or with `defaults`, `<Item = unknown, Type = string>`. */
  typeParameters({ typeParameters }, { defaults = false } = {}) {
    const print = ({ name, constraint, default: fallback }) => {
      const [joint, type] = defaults ? ['=', fallback] : ['extends', constraint];
      return type ? `${name.text} ${joint} ${this.type(type)}` : name.text;
    };
    return typeParameters ? `<${typeParameters.map(print).join(', ')}>` : '';
  }

  /** `<Item>(items: Item[], count = 1)` */
  parameters(declaration) {
    const parameters = declaration.parameters.map((parameter) => this.#parameter(parameter));
    return `${this.typeParameters(declaration)}(${parameters.join(', ')})`;
  }

  #parameter(parameter) {
    const { dotDotDotToken, questionToken, initializer, type } = parameter;
    const name = (dotDotDotToken ? '...' : '') + parameterName(parameter);
    if (!type) return `${name} = ${initializer.getText()}`;
    return `${name}${questionToken || initializer ? '?' : ''}: ${this.type(type)}`;
  }

  /** An alias with no entry is spelled out, unless its type parameters have other names where it is used. */
  #definitionInPlaceOf(reference, symbol) {
    const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (!this.#page.project.isOwn(alias) || this.#page.hasEntry(symbol)) return undefined;
    const given = reference.typeArguments?.map((argument) => argument.getText());
    const declared = alias.typeParameters?.map(({ name }) => name.text);
    return String(given) === String(declared) ? alias.type : undefined;
  }

  #link(name, key) {
    const href = this.#page.hrefOf(key);
    if (href) this.hrefs.set(name, href);
  }
}

/** A destructured parameter has no name of its own. */
export const parameterName = ({ name }) => (ts.isIdentifier(name) ? name.text : 'options');
