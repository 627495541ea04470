// The sections about the framework adapters. They list only what an adapter adds to the element.
import ts from 'typescript';
import { elementMembers } from './element.js';
import { docOf } from './jsdoc.js';
import { code } from './markdown.js';
import { declaredMembers, memberTable } from './members.js';
import { printed } from './signatures.js';

/** Angular's lifecycle hooks, and the listener of each of the element's events. */
const PLUMBING = /^(ng|on)[A-Z]\w+$/;

/** The props that React, Vue and Svelte share. Angular declares inputs of the same names. */
const sharedProps = (project) => declaredMembers(project, project.find('frameworks/common/types#AdapterProps'));

export const sharedPropsSection = (project) => [
  {
    heading: 'Props of every adapter',
    level: 2,
    render: (page) => [memberTable(page, 'AdapterProps', sharedProps(project))],
  },
];

/** An entry for each export of an adapter. It covers the export of that name from the adapter's `/core` too. */
export const adapterSection = (framework) => (project) => {
  const folder = framework.toLowerCase();
  const entry = `binder-list/${folder}`;
  const text = `Import these from ${code(entry)}.`;

  const blocks = project.exports
    .filter((each) => each.entry === entry)
    .map(({ name, symbol }) => {
      const core = project.find(name, `${entry}/core`);
      const isAmbiguous = project.exports.some((each) => each.name === name && !each.entry.startsWith(entry));
      const render = (page) => [
        definition(page, symbol),
        page.describe(`${name} of ${entry}`, docOf(...symbol.declarations).text),
        memberTable(page, name, addedMembers(project, symbol, folder)),
        core !== symbol &&
          `From ${code(`${entry}/core`)}: ${page.describe(`${name} of ${entry}/core`, docOf(...core.declarations).text)}`,
      ];
      const heading = isAmbiguous ? `${name} (${framework})` : name;
      return { heading, level: 3, symbols: [symbol, core], mention: isAmbiguous ? undefined : name, render };
    });
  return [{ heading: framework, level: 2, render: () => [text] }, ...blocks];
};

/** Props and slots are intersections, which their tables describe better than their definitions would. */
function definition(page, { name, declarations: [node] }) {
  if (!ts.isTypeAliasDeclaration(node)) return '';
  const hasTable = ts.isIntersectionTypeNode(node.type);
  return printed(page, (print) => {
    const head = `type ${name}${print.typeParameters(node, { defaults: hasTable })}`;
    return hasTable ? head : `${head} = ${print.type(node.type)}`;
  });
}

function addedMembers(project, symbol, folder) {
  if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
  const described = [...elementMembers(project), ...sharedProps(project)].map(({ name }) => name);
  return declaredMembers(project, symbol).filter(
    ({ name, node }) =>
      project.isOwn(node, `frameworks/${folder}`) && !described.includes(name) && !PLUMBING.test(name),
  );
}
