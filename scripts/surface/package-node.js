// The top of the surface: the entries of the package in the current folder, and what each exports.
import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { declarationProgram } from './declaration-program.js';
import { runtimeExports } from './runtime-exports.js';
import { typeNode } from './type-node.js';

const MANIFEST_SECTIONS = ['attributes', 'events', 'slots', 'cssParts', 'cssProperties'];

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const named = (name, links = []) => ({ name, kind: 'name', follow: () => ({ links }) });

export async function packageNode() {
  const { exports, customElements } = readJson('package.json');
  const entries = Object.entries(exports).filter(([, target]) => filesOf(target).every(existsSync));
  const program = declarationProgram(entries.flatMap(([, { types }]) => types ?? []));
  const described = new Set();
  const links = [];
  for (const [entry, target] of entries) {
    if (target.types) links.push(named(entry, await exportLinks(program, target, described)));
    else links.push(named(entry, target === `./${customElements}` ? elementLinks(readJson(target)) : []));
  }
  return { links };
}

function filesOf(target) {
  return typeof target === 'string' ? [target] : Object.values(target);
}

/** `described` holds the exports whose members an earlier entry has listed. */
async function exportLinks(program, target, described) {
  const atRuntime = await runtimeExports(target.default);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(target.types));
  // Unlike the exports of the module, the properties of its type leave out a class that has `export type`.
  const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name);
  const links = Object.keys(target).map((condition) => named(`condition ${condition}`));

  for (const exported of checker.getExportsOfModule(module)) {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isRepeat = described.has(symbol);
    described.add(symbol);
    const add = (side, type) =>
      links.push({ name: `${side} ${name}`, kind: 'name', isRepeat, follow: () => typeNode(program, [type]) });
    if (values.includes(name) && atRuntime.includes(name)) add('value', checker.getTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Type) add('type', checker.getDeclaredTypeOfSymbol(symbol));
  }
  return links;
}

function elementLinks({ modules }) {
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  const namesIn = (section = []) => section.map(({ name }) => named(name || '(default)'));
  const sectionsOf = (element) =>
    MANIFEST_SECTIONS.map((name) => ({ ...named(name, namesIn(element[name])), kind: 'step' }));
  return elements.map((element) => named(element.tagName, sectionsOf(element)));
}
