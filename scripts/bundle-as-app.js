// Bundles a module that imports from dist/, as an app's production build would. The frameworks are left out.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import linkAngular from '@angular/compiler-cli/linker/babel';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { compile } from 'svelte/compiler';
import { minify } from '../rollup.config.mjs';

const FRAMEWORKS = /^(react|react-dom|vue|svelte|@angular)(\/|$)/;

/** The linker is a plugin for the Babel that comes with Angular's compiler. */
const babel = createRequire(import.meta.resolve('@angular/compiler-cli'))('@babel/core');

const compileFrameworks = {
  name: 'compile-frameworks',
  async transform(source, filename) {
    if (filename.endsWith('.svelte')) return compile(source, { filename }).js.code;
    if (!source.includes('ɵɵngDeclare')) return null;
    const { code } = await babel.transformAsync(source, { filename, configFile: false, plugins: [linkAngular] });
    return (await transform(code, { define: { ngDevMode: 'false' }, minifySyntax: true })).code;
  },
};

const production = {
  name: 'production',
  transform: (source) => source.replaceAll('process.env.NODE_ENV', '"production"'),
};

/** `'use client'` means nothing in a bundle for the browser, and other packages' annotations are not ours to fix. */
const IGNORED_WARNINGS = ['MODULE_LEVEL_DIRECTIVE', 'INVALID_ANNOTATION'];
const onwarn = (warning, warn) => IGNORED_WARNINGS.includes(warning.code) || warn(warning);

/** The packages that `code` imports are looked for from the module at `importer`. */
export async function bundleAsApp(code, importer = import.meta.url) {
  const input = fileURLToPath(new URL('app.js', importer));
  const app = {
    name: 'app',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? code : null),
  };
  const plugins = [app, nodeResolve({ browser: true }), production, compileFrameworks, minify];
  const bundle = await rollup({ input, external: FRAMEWORKS, plugins, onwarn });
  const { output } = await bundle.generate({ inlineDynamicImports: true });
  return output[0].code;
}
