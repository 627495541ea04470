import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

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

/** One list with the scenes, as a minified production script. */
export async function bundle(adapter, rows) {
  const contents = `
    import { mount } from './lists/${adapter}.js';
    import { css } from './page/rows.js';
    import { scenes, verify } from './page/scenes.js';
    ${rows === 'lit' ? "import './page/heavy-rows.js';" : ''}
    document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
    window.prepare = async (options) => (window.step = await scenes[options.scene](mount, options));
    window.verify = verify;`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    plugins: [packages],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}
