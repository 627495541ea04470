// The sections about the events. The event map gives their names and details, and the `@fires` tags describe them.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { tagsOf } from './element.js';
import { entry } from './entries.js';
import { table } from './markdown.js';
import { byName, declaredMembers, inheritedFirst, memberTable } from './members.js';
import { printed } from './signatures.js';

/** What follows this in a `@fires` tag is what `preventDefault()` stops. */
const DEFAULT_ACTION = ' Default action: ';

/** A table of all events, and a section for each. The type of a detail gets its entry under its first event. */
export const eventSections = (project) => {
  const events = eventsOf(project);
  const emit = loadEmit(project);
  const blocks = [{ render: async (page) => [overview(page, events, await emit)] }];
  for (const event of events) {
    const { name, detail } = event;
    const hasEntryHere = detail?.name.endsWith('Detail') && events.find((each) => each.detail === detail) === event;
    const render = async (page) => [...summary(page, event, await emit), ...(hasEntryHere ? [] : fields(page, detail))];
    blocks.push({ heading: name, level: 2, mention: name, render });
    if (hasEntryHere) blocks.push(...entry(idOf(project, detail), { members: 'inherited first' })(project));
  }
  return blocks;
};

function eventsOf(project) {
  const tags = tagsOf(project, 'fires');
  return declaredMembers(project, project.find('BinderListEventMap'))
    .map(({ name, node }) => {
      const [text, action] = (tags.find((tag) => tag.name === name)?.text ?? '').split(DEFAULT_ACTION);
      return { name, text, action, detail: project.symbolAt(node.type.typeArguments[0].typeName) };
    })
    .toSorted(byName);
}

/** The name by which the outline would refer to a type. */
function idOf(project, symbol) {
  const [, module] = /.*\/src\/(.*)\.ts$/.exec(symbol.declarations[0].getSourceFile().fileName);
  return project.isExported(symbol) ? symbol.name : `${module}#${symbol.name}`;
}

/** The list's own `emit()`, which decides from an event's name whether it bubbles and is cancelable. */
async function loadEmit(project) {
  const source = ts.transpile(readFileSync(project.pathOf('recycler/emit'), 'utf8'), { target: 'es2022' });
  return (await import(`data:text/javascript,${encodeURIComponent(source)}`)).emit;
}

/** The event that `emit()` would dispatch for a name. */
const sampleOf = (emit, name) => emit({ dispatchEvent: (event) => event }, name);

function overview(page, events, emit) {
  const rows = events.map(({ name, detail }) => {
    const { bubbles, cancelable } = sampleOf(emit, name);
    return {
      Event: page.prose(`\`${name}\``),
      Detail: printed(page, (print) => (detail ? print.name(detail) : 'null')),
      Bubbles: bubbles ? 'Yes' : 'No',
      Cancelable: cancelable ? 'Yes' : 'No',
    };
  });
  return table(rows);
}

function summary(page, { name, text, action }, emit) {
  const { bubbles, cancelable } = sampleOf(emit, name);
  const prevention = action
    ? `Its default action, which \`preventDefault()\` stops: ${page.prose(action)}`
    : 'It cannot be prevented.';
  if (cancelable && !action) page.report(`${name} is cancelable, but has no default action in its @fires tag.`);
  if (action && !cancelable) page.report(`${name} has a default action in its @fires tag, but is not cancelable.`);
  return [page.describe(`The event ${name}`, text), `It ${bubbles ? 'bubbles' : 'does not bubble'}. ${prevention}`];
}

/** The fields of a detail whose entry is elsewhere. */
function fields(page, detail) {
  if (!detail) return ['Its `detail` is `null`.'];
  const members = inheritedFirst(declaredMembers(page.project, detail));
  return [
    `Its \`detail\` has the type ${printed(page, (print) => print.name(detail))}:`,
    memberTable(page, detail.name, members),
  ];
}
