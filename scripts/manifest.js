// Writes custom-elements.json from the JSDoc of the elements. With --check, fails if the file is out of date instead.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const manifestPath = 'custom-elements.json';

const sources = [
  ...readdirSync('src/element')
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/element/${name}`),
  'src/recycler/rows/views/binder-item.ts',
].sort();

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const parse = (path) => ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true);

const callbackName = /^(connected|disconnected|adopted|attributeChanged|connectedMove)Callback$/;
const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !/^[#_[]/.test(name) && !callbackName.test(name);

/** Keeps the element classes and their public members. The rest of a module cannot be imported by users. */
function publicPart(module) {
  const declarations = module.declarations
    .filter(({ kind, customElement }) => kind === 'class' && customElement)
    .map((element) => ({ ...element, members: element.members?.filter(isPublic) }));
  const exports = module.exports.filter(
    ({ kind, declaration }) => kind !== 'js' || declarations.some(({ name }) => name === declaration.name),
  );
  return { ...module, declarations, exports };
}

/** Tools follow the manifest's paths inside the installed package, which holds dist/ and no src/. */
function toBuiltPath(key, value) {
  const isPath = (key === 'path' || key === 'module') && typeof value === 'string';
  return isPath ? value.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js') : value;
}

const manifest = create({ modules: sources.map(parse), plugins: litPlugin() });
const modules = manifest.modules
  .map(publicPart)
  .filter(({ declarations, exports }) => declarations.length + exports.length > 0);
const text = `${JSON.stringify({ ...manifest, modules }, toBuiltPath, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(manifestPath, text);
} else if (!existsSync(manifestPath) || read(manifestPath) !== text) {
  console.error(`${manifestPath} does not match the source. Run \`npm run manifest\` and commit the result.`);
  process.exitCode = 1;
}
