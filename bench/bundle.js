import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';

const folder = fileURLToPath(new URL('.', import.meta.url));

/** Resolves the built package through its own `exports`, and gives every list the one React that is installed here. */
const packages = {
  name: 'packages',
  setup({ onResolve, resolve }) {
    const from =
      (resolveDir) =>
      ({ path, kind, pluginData }) =>
        pluginData ? undefined : resolve(path, { kind, resolveDir, pluginData: true });
    onResolve({ filter: /^binder-list(\/|$)/ }, from(`${folder}..`));
    onResolve({ filter: /^(react|react-dom|lit)(\/|$)/ }, from(folder));
  },
};

const svelte = {
  name: 'svelte',
  setup({ onLoad }) {
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => ({
      contents: compile(await readFile(path, 'utf8'), { filename: path, css: 'injected' }).js.code,
    }));
  },
};

const PRODUCTION = {
  'process.env.NODE_ENV': '"production"',
  ngDevMode: 'false',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

async function buildScript(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    plugins: [packages, svelte],
    conditions: ['svelte', 'production', 'module'],
    define: PRODUCTION,
  });
  return outputFiles[0].text;
}

const scripts = new Map();

/** One list with the scenes, as a minified production script. A framework's adapters have a folder in lists/. */
export function bundle(list, rows) {
  const contents = `
    import { mount } from './lists/${rows === 'plain' || rows === 'lit' ? '.' : rows}/${list}.js';
    import { start } from './page/start.js';
    ${rows === 'lit' ? "import './page/lit-row.js';" : ''}
    start(mount);`;
  if (!scripts.has(contents)) scripts.set(contents, buildScript(contents));
  return scripts.get(contents);
}
