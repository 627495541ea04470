import { build } from 'esbuild';

/** Serves the single-file bundle straight from the source, so that tests can open demo pages without a build. */
export function standalonePlugin() {
  return {
    name: 'standalone-bundle',
    async serve({ path }) {
      if (path !== '/dist/binder-list.min.js') return undefined;
      const { outputFiles } = await build({
        entryPoints: ['src/standalone.ts'],
        bundle: true,
        format: 'esm',
        // The package's `sideEffects` lists built files, so it would have imports of the source dropped.
        ignoreAnnotations: true,
        target: 'es2022',
        write: false,
      });
      return outputFiles[0].text;
    },
  };
}
