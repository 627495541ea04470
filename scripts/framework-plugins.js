// The Rollup plugins for what each framework expects of a library.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

const svelteFolder = 'frameworks/svelte';
const angularFolder = 'frameworks/angular';

/** Svelte components ship as source, for the app's own version of the compiler. */
export const svelte = {
  name: 'svelte',
  resolveId: (source) => (source.endsWith('.svelte') ? { id: source, external: true } : null),
  generateBundle() {
    for (const name of readdirSync(`src/${svelteFolder}`).filter((each) => each.endsWith('.svelte'))) {
      const fileName = `${svelteFolder}/${name}`;
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`src/${fileName}`) });
    }
  },
};

/** Marks the React entries as ones that a Server Component may import. */
export const reactClient = {
  name: 'react-client',
  banner: ({ fileName }) => (/^frameworks\/react\/(index|core)\.js$/.test(fileName) ? "'use client';" : ''),
};

/** Compiles the directives partially. The app's build links them to its own version of Angular. */
export function angular() {
  const folder = resolve('src', angularFolder);
  const compiled = new Map();
  return {
    name: 'angular',
    async buildStart() {
      const ngc = await import('@angular/compiler-cli');
      const { rootNames, options } = ngc.readConfiguration('scripts/tsconfig/angular.json');
      const host = ngc.createCompilerHost({ options });
      host.writeFile = (path, text) => resolve(dirname(path)) === folder && compiled.set(basename(path), text);
      // Like the rest of the build, this leaves checking types to `npm run typecheck`.
      const gatherDiagnostics = (program) => program.getNgSemanticDiagnostics();
      const { diagnostics } = ngc.performCompilation({ rootNames, options, host, gatherDiagnostics });
      if (diagnostics.length > 0) this.error(ngc.formatDiagnostics(diagnostics));
    },
    load: (id) => (dirname(id) === folder ? compiled.get(basename(id).replace(/\.ts$/, '.js')) : null),
    // These replace TypeScript's own declarations, which lack what Angular needs to check a template.
    closeBundle() {
      for (const [name, text] of compiled) {
        if (name.endsWith('.d.ts')) writeFileSync(`dist/${angularFolder}/${name}`, text);
      }
    },
  };
}
