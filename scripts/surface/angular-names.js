import ts from 'typescript';

/**
 * The names by which a template uses an Angular directive, which may differ from those of its members. The compiler
 * writes them as the type arguments of `static ɵdir`. Returns none for a type that is not an instance of a directive.
 */
export function templateNamesOf(type) {
  if (!type.isClass()) return [];
  const inherited = type.getBaseTypes().flatMap((base) => templateNamesOf(base.target ?? base));
  const definition = type.symbol.exports.get('ɵdir')?.valueDeclaration.type;
  if (!definition) return inherited;

  const [, selector, exportAs, inputs, outputs] = definition.typeArguments;
  const aliasOf = (input) => input.type.members.find(({ name }) => name.text === 'alias');
  return [
    ...inherited,
    ...(ts.isLiteralTypeNode(selector) ? [`selector ${selector.literal.text}`] : []),
    ...(exportAs.elements ?? []).map(({ literal }) => `exportAs ${literal.text}`),
    ...inputs.members.map((input) => `input ${aliasOf(input).type.literal.text}`),
    ...outputs.members.map((output) => `output ${output.type.literal.text}`),
  ];
}
