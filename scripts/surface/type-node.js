// What a program can reach from a type: its members, and the parameters and results of its signatures.
import ts from 'typescript';
import { templateNamesOf } from './angular-names.js';

/** `recycler` hands the engine to the package's own subclass, and is free to change. Angular's compiler adds `ɵ…`. */
const UNPROMISED = /^(protected recycler$|prototype$|ɵ|#)/;

/** The node, as walk.js describes it, for a value that has any of `types`. */
export function typeNode(program, types) {
  const objects = objectTypesIn(program, types);
  const links = [
    ...objects.flatMap((type) => templateNamesOf(type).map((name) => ({ name, kind: 'name' }))),
    ...memberLinks(program, objects),
    ...signatureLinks(program, objects, ts.SignatureKind.Call, ''),
    ...signatureLinks(program, objects, ts.SignatureKind.Construct, 'new '),
  ];
  const own = links.filter(({ kind }) => kind !== 'fallback');
  return { links, id: own.map(({ name, declaration }) => `${name} ${placeOf(declaration)}`).join() };
}

const placeOf = (declaration) => declaration && `${declaration.getSourceFile().fileName}:${declaration.pos}`;

/** Whether the DOM, Lit or a framework declares it. A member that a mapped type makes up has no declaration. */
function isForeign(program, declaration) {
  const file = declaration?.getSourceFile();
  return !!file && (program.isSourceFileDefaultLibrary(file) || program.isSourceFileFromExternalLibrary(file));
}

/** Looks through unions and `NoInfer`, and through containers such as arrays, promises, records and `CustomEvent`. */
function objectTypesIn(program, types) {
  const checker = program.getTypeChecker();
  const pending = new Set(types);
  const objects = [];
  for (const type of pending) {
    const isGeneric = type.flags & ts.TypeFlags.Object && type.objectFlags & ts.ObjectFlags.Reference;
    let inner = [];
    if (type.isUnion()) inner = type.types;
    else if (type.flags & ts.TypeFlags.Substitution) inner = [type.baseType];
    else if (isGeneric && (checker.isTupleType(type) || isForeign(program, type.symbol.declarations[0]))) {
      inner = checker.getTypeArguments(type);
    } else if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) {
      objects.push(type);
      inner = checker.getIndexInfosOfType(type).map((index) => index.type);
    }
    for (const each of inner) pending.add(each);
  }
  return objects;
}

function memberLinks(program, objects) {
  const checker = program.getTypeChecker();
  const membersByName = new Map();
  for (const member of objects.flatMap((type) => checker.getPropertiesOfType(type))) {
    const name = member.name.startsWith('__@') ? checker.symbolToString(member) : member.name;
    if (!isHidden(member)) membersByName.set(name, [...(membersByName.get(name) ?? []), member]);
  }

  return [...membersByName].flatMap(([name, members]) => {
    const declarations = members.flatMap((member) => member.declarations ?? [undefined]);
    const own = declarations.filter((declaration) => !isForeign(program, declaration));
    const follow = () =>
      typeNode(
        program,
        members.map((member) => checker.getTypeOfSymbol(member)),
      );
    const link = { name, kind: own.length > 0 ? 'name' : 'fallback', declaration: own[0], follow };
    const protectedLink = { ...link, name: `protected ${name}` };
    // A protected member may become public, but not the reverse.
    const links = hasModifier(members[0], ts.ModifierFlags.Protected)
      ? [protectedLink]
      : [link, { ...protectedLink, kind: 'fallback' }];
    return UNPROMISED.test(links[0].name) ? [] : links;
  });
}

function isHidden(member) {
  return hasModifier(member, ts.ModifierFlags.Private) || member.getJsDocTags().some(({ name }) => name === 'internal');
}

function hasModifier({ valueDeclaration }, modifier) {
  return !!valueDeclaration && !!(ts.getCombinedModifierFlags(valueDeclaration) & modifier);
}

/** Overloads are taken together, so adding or reordering them changes no path. */
function signatureLinks(program, objects, signatureKind, prefix) {
  const checker = program.getTypeChecker();
  const signatures = objects
    .flatMap((type) => checker.getSignaturesOfType(type, signatureKind))
    .filter(({ declaration }) => !isForeign(program, declaration));
  if (signatures.length === 0) return [];

  const step = (position, typesOf) => ({
    name: `${prefix}(${position})`,
    kind: 'step',
    declaration: signatures[0].declaration,
    follow: () => typeNode(program, signatures.flatMap(typesOf)),
  });
  const length = Math.max(...signatures.map(({ parameters }) => parameters.length));
  return [
    ...Array.from({ length }, (_, index) =>
      step(index, ({ parameters }) => (parameters[index] ? checker.getTypeOfSymbol(parameters[index]) : [])),
    ),
    step('', (signature) => signature.getReturnType()),
  ];
}
