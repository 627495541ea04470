// The package as the compiler sees it. It reads src/, so nothing has to be built first.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { declarationProgram } from '../surface/declaration-program.js';

export class Project {
  #root;
  #program;

  constructor(root) {
    this.#root = root;
    const { name, exports } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'));
    const entries = Object.entries(exports)
      .filter(([, { types }]) => types)
      .map(([path, { types }]) => [name + path.slice(1), types.replace(/^\.\/dist\/(.*)\.d\.ts$/, '$1')]);
    const files = entries.map(([, module]) => this.pathOf(module));
    this.#program = declarationProgram(files);
    this.checker = this.#program.getTypeChecker();

    /** Every export of every entry point, as `{ entry, name, symbol }`. */
    this.exports = entries.flatMap(([entry, module]) =>
      this.checker
        .getExportsOfModule(this.checker.getSymbolAtLocation(this.#sourceOf(module)))
        .map((exported) => ({ entry, name: exported.name, symbol: this.#original(exported) })),
    );
  }

  /** The file of a module such as `paging/types`. */
  pathOf(module) {
    return resolve(this.#root, 'src', `${module}.ts`);
  }

  /**
   * The symbol of an export, from `entry` or else from the first entry point that has it. A name that is not exported
   * is written with its module, as `paging/types#Awaitable`.
   */
  find(name, entry) {
    const [module, local] = name.split('#');
    const symbol = local
      ? this.symbolAt(this.#sourceOf(module).statements.find((statement) => statement.name?.text === local)?.name)
      : this.exports.find((each) => each.name === name && (!entry || each.entry === entry))?.symbol;
    if (!symbol) throw new Error(`The outline names ${name}, which the source does not have.`);
    return symbol;
  }

  /** What an identifier refers to, through any imports. */
  symbolAt(node) {
    const symbol = node && this.checker.getSymbolAtLocation(node);
    return symbol && this.#original(symbol);
  }

  isExported(symbol) {
    return this.exports.some((each) => each.symbol === symbol);
  }

  /** Whether a node is in `folder` of this package's source, rather than in a dependency or a standard library. */
  isOwn(node, folder = '.') {
    return !!node && resolve(node.getSourceFile().fileName).startsWith(resolve(this.#root, 'src', folder));
  }

  #sourceOf(module) {
    const source = this.#program.getSourceFile(this.pathOf(module));
    if (!source) throw new Error(`src/${module}.ts does not exist, or no entry point imports it.`);
    return source;
  }

  #original(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }
}
