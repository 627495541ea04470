// The parts of an outline that suit any page: a section, and the entry of a function, a class or a type.
import ts from 'typescript';
import { docOf } from './jsdoc.js';
import { code } from './markdown.js';
import { declaredMembers, inheritedFirst, membersOf, memberTable, methodTable, propertyTable } from './members.js';
import { parameterName, printed } from './signatures.js';

/** A heading with entries under it. A part that is a string is the name of an entry. */
export const section = (heading, text, parts) => (project) => [
  { heading, level: 2, render: (page) => [page.prose(text)] },
  ...parts.flatMap((part) => (typeof part === 'string' ? entry(part) : part)(project)),
];

/** A heading for exports that another package documents. */
export const reexports = (heading, text, names) => (project) => [
  { heading, level: 2, symbols: names.map((name) => project.find(name)), render: (page) => [page.prose(text)] },
];

/**
 * The entry of one declaration. `members` chooses what its table lists: `'all'`, `'inherited first'`, `'own'`, which
 * links to the base types instead, or `'none'`. `heading` is for a name whose anchor is taken.
 */
export function entry(name, { level = 3, members = 'all', heading } = {}) {
  return (project) => {
    const symbol = project.find(name);
    const mention = symbol.flags & ts.SymbolFlags.Function ? `${symbol.name}()` : symbol.name;
    const render = (page) => body(page, symbol, members);
    return [{ heading: heading ?? symbol.name, level, symbols: [symbol], mention, render }];
  };
}

function body(page, symbol, choice) {
  const [node] = symbol.declarations;
  const doc = docOf(...symbol.declarations);
  const description = page.describe(symbol.name, doc.text);
  const text = page.project.isExported(symbol) ? description : `${description} This type is not exported.`;
  const shownAs = doc.tag('shownAs') && printed(page, (print) => print.text(doc.tag('shownAs')));

  if (ts.isFunctionDeclaration(node)) {
    const tables = node.parameters.flatMap((parameter) => parameterTables(page, symbol.name, parameter));
    return [shownAs ?? signature(page, node), text, ...tables];
  }
  if (choice === 'none') return [shownAs, text];
  if (ts.isTypeAliasDeclaration(node)) return [shownAs ?? definition(page, node), text];

  const { name } = symbol;
  const all = declaredMembers(page.project, symbol);
  if (ts.isClassDeclaration(node)) {
    return [construction(page, node), text, propertyTable(page, name, all), methodTable(page, name, all)];
  }
  const own = all.filter((member) => !member.isInherited);
  const members = { all, own, 'inherited first': inheritedFirst(all) }[choice];
  return [typeParameters(page, node), text, choice === 'own' && bases(page, node), memberTable(page, name, members)];
}

const signature = (page, node) =>
  printed(page, (print) => `${node.name.text}${print.parameters(node)}: ${print.type(node.type)}`);

const definition = (page, node) =>
  printed(page, (print) => `type ${node.name.text}${print.typeParameters(node)} = ${print.type(node.type)}`);

function construction(page, node) {
  const constructor = node.members.find(ts.isConstructorDeclaration) ?? { parameters: [] };
  return printed(page, (print) => `new ${node.name.text}${print.typeParameters(node)}${print.parameters(constructor)}`);
}

/** Their order matters only where there are several. */
function typeParameters(page, node) {
  if (!(node.typeParameters?.length > 1)) return '';
  return printed(page, (print) => `interface ${node.name.text}${print.typeParameters(node, { defaults: true })}`);
}

function bases(page, node) {
  const links = node.heritageClauses[0].types.map(({ expression, typeArguments }) => {
    const base = expression.getText() === 'Omit' ? typeArguments[0].typeName : expression;
    return printed(page, (print) => print.name(page.project.symbolAt(base)));
  });
  return `It has the members of ${links.join(' and ')}, and these:`;
}

/** The fields of a parameter whose type is written in place, or of a source helper's request and reply. */
function parameterTables(page, owner, parameter) {
  const { checker } = page.project;
  const fields = (type, heading) => memberTable(page, owner, membersOf(page.project, type), heading);
  const { type } = parameter;
  const name = code(parameterName(parameter));
  if (type && ts.isTypeLiteralNode(type)) return [fields(checker.getTypeFromTypeNode(type), `In ${name}`)];
  if (type?.typeName?.getText() !== 'Fetch') return [];

  // The type is `Fetch<Request, Item, Details>`, which adds a `signal` to the request.
  const [request] = checker.getTypeFromTypeNode(type).getCallSignatures()[0].parameters;
  return [
    fields(checker.getTypeOfSymbol(request), `${name} receives`),
    fields(checker.getTypeFromTypeNode(type.typeArguments[2]), 'It may return, with `items`'),
  ];
}
