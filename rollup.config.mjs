import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { angular, reactClient, svelte } from './scripts/framework-plugins.js';

const target = 'es2022';

/** Strips types without checking them, which keeps the build quick. `npm run typecheck` does the checking. */
const typescript = {
  name: 'typescript',
  resolveId(source, importer) {
    if (importer?.endsWith('.ts') && source.startsWith('.')) {
      return resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
    }
  },
  async transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    // Angular finds what it has to link by searching for `ɵɵngDeclare`, so that must not be escaped.
    return (await transform(source, { loader: 'ts', target, charset: 'utf8', sourcefile: id })).code;
  },
};

/** Minifiers leave the text of a `css` template as it is, comments and all. */
const compactStyles = {
  name: 'compact-styles',
  transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const compact = (css) =>
      css
        .replace(/\/\*.*?\*\//gs, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([{;]) ?|(:) /g, '$1$2');
    return source.replace(/\bcss`[^`]*`/g, compact);
  },
};

const emptyDist = {
  name: 'empty-dist',
  renderStart: () => rmSync('dist', { recursive: true, force: true }),
};

const declarations = {
  name: 'declarations',
  writeBundle() {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '--project', 'scripts/tsconfig/declarations.json'], { stdio: 'inherit' });
  },
};

export const minify = {
  name: 'minify',
  async renderChunk(source) {
    return (await transform(source, { minify: true, format: 'esm', target, legalComments: 'eof' })).code;
  },
};

/** Just enough for the single file, which holds Lit's browser build, to be imported where there is no DOM. */
const serverStandIns = `const {
  HTMLElement = class {},
  customElements = { get() {}, define() {} },
  document = { createTreeWalker() {} },
} = globalThis;`;

const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);

export default [
  {
    input: [
      'src/index.ts',
      'src/core.ts',
      'src/extensions.ts',
      'src/paging/index.ts',
      'src/paging/indexeddb/index.ts',
      'src/testing/index.ts',
      ...['angular', 'react', 'svelte', 'vue'].flatMap((name) => [
        `src/frameworks/${name}/index.ts`,
        `src/frameworks/${name}/core.ts`,
      ]),
      'src/frameworks/svelte/internals.ts',
    ],
    external: isPackage,
    plugins: [emptyDist, svelte, typescript, compactStyles, declarations, angular(), reactClient],
    // One file for each source file, so that a user's bundler can drop the ones it does not need.
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: 'src/standalone.ts',
    plugins: [typescript, compactStyles, nodeResolve({ browser: true }), minify],
    output: { file: 'dist/binder-list.min.js', inlineDynamicImports: true, intro: serverStandIns },
  },
];
