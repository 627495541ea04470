// A page would ask for over 300 modules, which takes longer than the tests of most files. So a run bundles them once.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';

/** The folders of `test` whose code runs in Node, or in apps of its own. */
const NOT_IN_A_PAGE = ['frameworks', 'node', 'types', 'unit'];

/** How a test names a file of the source, or one of the packages that come in many modules. */
const BUNDLED = /(?<=['"][./]*\/)src\/[\w/-]+\.ts(?=['"])|(?<=from ')(lit(\/[^']+)?|@open-wc\/testing)(?=')/g;

function importedByTests() {
  const texts = readdirSync('test', { recursive: true })
    .filter((path) => /\.(js|html)$/.test(path) && !NOT_IN_A_PAGE.includes(path.split(sep)[0]))
    .map((path) => readFileSync(join('test', path), 'utf8'));
  return [...new Set(texts.flatMap((text) => text.match(BUNDLED) ?? []))];
}

/** Gives the text of each bundled file by its URL path. Entries share chunks, so a page has one copy of each module. */
async function bundle(names) {
  const { outputFiles } = await build({
    entryPoints: names.map((name) => ({ in: name.startsWith('src/') ? `./${name}` : name, out: entryName(name) })),
    outdir: '.',
    publicPath: '/',
    chunkNames: 'bundled-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['development'],
    external: ['/__web-dev-server__*', 'axe-core/*'],
    // The package's `sideEffects` lists built files, so it would have imports of the source dropped.
    ignoreAnnotations: true,
    sourcemap: true,
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [`/${relative('.', path)}`, text]));
}

const entryName = (name) => `bundled-${name.replace(/\W/g, '-')}`;

/** Serves the source and its packages from a bundle, with source maps. It does not follow changes to the files. */
export function bundlePlugin() {
  const names = importedByTests();
  const urlOf = (name) => (names.includes(name) ? `/${entryName(name)}.js` : undefined);
  return {
    name: 'bundle',
    async serverStart({ app }) {
      const files = await bundle(names);
      // This comes before the server's own middleware, which would parse each file again for every page.
      app.middleware.unshift((context, next) => {
        const entry = urlOf(context.path.slice(1));
        const body = entry ? `export * from '${entry}';` : files.get(context.path);
        if (body === undefined) return next();
        context.set('cache-control', 'max-age=3600');
        Object.assign(context, { type: extname(context.path) === '.map' ? 'json' : 'js', body });
      });
    },
    resolveImport: ({ source }) => urlOf(source),
  };
}
