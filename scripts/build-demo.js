// Writes the demo to site/, which any static host can serve under any path. It reads dist/ and demo/data/, which
// `npm run build:demo` makes first.
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const SITE = 'site';
const BUNDLE = 'dist/binder-list.min.js';
const LEFT_OUT = [join('demo', 'server'), join('demo', 'frameworks')];

const siteFiles = () =>
  readdirSync(SITE, { recursive: true })
    .map((path) => join(SITE, path))
    .filter((path) => statSync(path).isFile());

rmSync(SITE, { recursive: true, force: true });
cpSync('demo', SITE, { recursive: true, filter: (path) => !LEFT_OUT.includes(path) && basename(path)[0] !== '.' });

// Where a file needs the demo server, NAME.static.js takes the place of NAME.js.
for (const file of siteFiles().filter((path) => path.endsWith('.static.js'))) {
  renameSync(file, file.replace(/\.static\.js$/, '.js'));
}

// The bundle is beside demo/ in the repository, and inside the folder here.
for (const file of siteFiles().filter((path) => /\.(html|js)$/.test(path))) {
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`../${BUNDLE}`, `./${BUNDLE}`));
}
cpSync(BUNDLE, join(SITE, BUNDLE));

const sizes = siteFiles().map((path) => statSync(path).size);
const megabytes = sizes.reduce((sum, size) => sum + size) / 1e6;
console.log(`The demo is in ${SITE}/: ${sizes.length} files, ${megabytes.toFixed(1)} MB.`);
