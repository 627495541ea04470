// Finds the public members of a type, and lays them out as tables.
import ts from 'typescript';
import { docOf } from './jsdoc.js';
import { code, table } from './markdown.js';
import { printed } from './signatures.js';

const isMethod = (node) => !!node && (ts.isMethodSignature(node) || ts.isMethodDeclaration(node));

/** The members that a type declares or inherits within this package, the type's own first. */
export function membersOf(project, type) {
  const overrides = docOf(...(type.symbol?.declarations ?? [])).named('property');
  return project.checker
    .getPropertiesOfType(type)
    .map((symbol) => {
      const override = overrides.find(({ name }) => name === symbol.name);
      return { ...memberOf(symbol, type), ...(override && fromPropertyTag(override)) };
    })
    .filter((member) => isPublic(project, member));
}

/** The members of the class, interface or alias that a symbol declares. */
export const declaredMembers = (project, symbol) => membersOf(project, project.checker.getDeclaredTypeOfSymbol(symbol));

export const byName = (a, b) => a.name.localeCompare(b.name, 'en');

function memberOf(symbol, type) {
  const declarations = symbol.declarations ?? [];
  const doc = docOf(...declarations);
  // The last overload is the most general one. The very last declaration may be the implementation.
  const overload = declarations.findLast((node) => isMethod(node) && !node.body);
  const node = overload ?? declarations[0];
  return {
    name: symbol.name,
    node,
    doc,
    text: doc.text,
    default: doc.tag('default'),
    shownAs: doc.tag('shownAs'),
    isMethod: isMethod(node),
    isOptional: !!(symbol.flags & ts.SymbolFlags.Optional),
    isReadOnly: (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor,
    isInherited: !type.symbol?.declarations?.includes(node?.parent),
  };
}

const fromPropertyTag = ({ type, text, default: fallback }) => ({ shownAs: type, text, default: fallback });

function isPublic(project, { name, node, doc }) {
  if (!node) return true;
  const isHidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isLeftOut = ['internal', 'ignore'].some((tag) => doc.tag(tag) !== undefined);
  // The compiler's name for a member whose key is a symbol starts with `__@`.
  return project.isOwn(node) && !isHidden && !isLeftOut && !/^(#|__@)/.test(name);
}

export const inheritedFirst = (members) => members.toSorted((a, b) => b.isInherited - a.isInherited);

/** A member's type. That of a method is written as a function type. */
export function typeOf(page, { name, node, shownAs, isMethod }) {
  return printed(page, (print) => {
    if (shownAs) return print.text(shownAs);
    if (isMethod) return `${print.parameters(node)} => ${print.type(node.type)}`;
    // Angular's inputs and outputs have their type as an argument: `input<Type>()`.
    const type = node?.type ?? node?.initializer?.typeArguments?.[0];
    if (!type) page.report(`${name} has no declared type. Give it one, or a @shownAs or @property tag.`);
    return type ? print.type(type) : '';
  });
}

/** `owner` names the type in a report of a missing description. `heading` is that of the first column. */
export function memberTable(page, owner, members, heading = 'Name') {
  return table(
    members.map((member) => ({
      [heading]: code(member.name + (member.isOptional ? '?' : '')),
      Type: typeOf(page, member),
      Default: code(member.default),
      Description: page.describe(`${owner}.${member.name}`, member.text),
    })),
  );
}

/** The properties of a class. */
export function propertyTable(page, owner, members) {
  return table(
    members
      .filter((member) => !member.isMethod)
      .map((member) => ({
        Property: code(member.name),
        Attribute: code(member.doc.tag('attr')),
        Type: typeOf(page, member),
        Default: code(member.default),
        Description: (member.isReadOnly ? 'Read-only. ' : '') + page.describe(`${owner}.${member.name}`, member.text),
      })),
  );
}

/** The methods of a class. */
export function methodTable(page, owner, members) {
  return table(
    members
      .filter((member) => member.isMethod)
      .map(({ name, node, text }) => ({
        Method: printed(page, (print) => name + print.parameters(node)),
        Returns: printed(page, (print) => print.type(node.type)),
        Description: page.describe(`${owner}.${name}`, text),
      })),
  );
}
