// Writes docs/reference.md from custom-elements.json. With --check, fails if the page is out of date instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';

const pagePath = 'docs/reference.md';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const declarations = JSON.parse(read('custom-elements.json')).modules.flatMap((module) => module.declarations);
const [list, item] = ['binder-list', 'binder-item'].map((tag) => declarations.find(({ tagName }) => tagName === tag));

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replaceAll('\n', ' ').replaceAll('|', '\\|');
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

/** The analyzer appends `| undefined` to an optional type, which after a function type reads as its result. */
const typeOf = ({ type }) => type?.text.replace(/ \| undefined$/, '');

function signature({ name, parameters = [] }) {
  const texts = parameters.map((each) =>
    each.default ? `${each.name} = ${each.default}` : `${each.name}${each.optional ? '?' : ''}: ${each.type.text}`,
  );
  return `${name}(${texts.join(', ')})`;
}

/** `columns` maps each heading to what an entry has under it. The entry's description comes last. */
function section(title, entries, columns) {
  const headings = [...Object.keys(columns), 'Description'];
  const rows = entries
    .toSorted(byName)
    .map((entry) => [...Object.values(columns).map((valueOf) => code(valueOf(entry))), entry.description]);
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.map(cell).join(' | ')} |`);
  return `## ${title}\n\n${lines.join('\n')}`;
}

const members = (kind) => list.members.filter((member) => member.kind === kind);
const Name = ({ name }) => name;
const Default = (entry) => entry.default;

const blocks = [
  '<!-- Generated from custom-elements.json by scripts/reference.js. Edit the JSDoc in src/, not this page. -->',
  '# Reference',
  'The members of `<binder-list>`. Attribute values are case-insensitive, and the order of assignment never matters. ' +
    '`await list.updateComplete` means that the rows of the latest change are bound and in place. ' +
    'For what is not part of the element, see [binders](rows/binders.md) and [paging](loading/paging.md).',
  section('Properties', members('field'), {
    Name,
    Attribute: ({ attribute }) => attribute,
    Type: typeOf,
    Default: (field) => (field.readonly ? 'read-only' : field.default),
  }),
  section('Methods', members('method'), { Method: signature, Returns: (method) => method.return?.type.text }),
  section('Events', list.events, { Name, Detail: (event) => typeOf(event).replace(/^CustomEvent<(.*)>$/, '$1') }),
  'The fields of each detail are under [events](rows/events.md).',
  section('Slots', list.slots, { Name: ({ name }) => name || '(default)' }),
  section('Parts', list.cssParts, { Name }),
  section('Custom properties', list.cssProperties, { Name, Default }),
  section('Attributes of `<binder-item>`', item.attributes, { Name, Type: typeOf }),
];
const text = await format(blocks.join('\n\n'), { parser: 'markdown' });

if (!process.argv.includes('--check')) {
  writeFileSync(pagePath, text);
} else if (!existsSync(pagePath) || read(pagePath) !== text) {
  console.error(`${pagePath} does not match the manifest. Run \`npm run manifest\` and commit the result.`);
  process.exitCode = 1;
}
