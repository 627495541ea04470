import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** React is not installed here, and only a compiler can read a Svelte component. */
const NOT_IMPORTABLE = /\/frameworks\/(react|svelte)\//;

/** The names that a built entry exports at run time. An entry that Node cannot import is bundled to find them. */
export async function runtimeExports(file) {
  if (NOT_IMPORTABLE.test(file)) return bundledExports(file);
  // Partially compiled directives need either an app's build or the compiler.
  if (file.includes('/frameworks/angular/')) await import('@angular/compiler');
  const module = await import(pathToFileURL(file));
  return Object.keys(module).filter((name) => module[name] !== undefined);
}

async function bundledExports(file) {
  const { metafile } = await build({
    entryPoints: [file],
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: ['*.svelte'],
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  return Object.values(metafile.outputs)[0].exports;
}
