import ts from 'typescript';

/** Loads declaration or source files as the compiler of a strict app would. */
export function declarationProgram(files) {
  return ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    strict: true,
    types: [],
  });
}
