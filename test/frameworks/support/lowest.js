// With LOWEST=1, the conformance suite runs on the lowest version of each framework that the manual promises.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.js';

export const isLowest = Boolean(process.env.LOWEST);

const angular = ['animations', 'build', 'cdk', 'cli', 'common', 'compiler', 'compiler-cli', 'core', 'platform-browser'];

/** Each framework's lowest version, with tools and libraries that run on it. They replace those of the example app. */
export const lowestPackages = {
  react: { react: '18.0.0', 'react-dom': '18.0.0', '@types/react': '18.2.79', '@types/react-dom': '18.2.25' },
  vue: { vue: '3.5.0', 'reka-ui': '2.0.0' },
  svelte: {
    svelte: '5.3.0',
    // Svelte 5.3 cannot compile TypeScript with the later versions of its own printer.
    esrap: '1.2.3',
    '@sveltejs/vite-plugin-svelte': '5.1.1',
    vite: '6.4.1',
  },
  angular: {
    ...Object.fromEntries([...angular, 'platform-server'].map((name) => [`@angular/${name}`, '19.0.0'])),
    typescript: '5.5.4',
    'zone.js': '0.15.0',
  },
};

export const mainPackageOf = (framework) => (framework === 'angular' ? '@angular/core' : framework);

/** Replaces each source file that uses a newer API with the file of the same name in `lowest/<framework>`. */
export function useLowestSources(project, framework) {
  const folder = join(root, 'test/frameworks/lowest', framework);
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    if (existsSync(join(project, 'src', file))) cpSync(join(folder, file), join(project, 'src', file));
  }
}

/** Marks scenarios that need a newer version of some frameworks, as in `...since({ react: '19.2' }, { ... })`. */
export function since(versions, scenarios) {
  for (const scenario of Object.values(scenarios)) scenario.since = versions;
  return scenarios;
}

/** Why the scenario cannot run in this run's version of the framework, if it cannot. */
export function reasonToSkip(scenario, framework) {
  const needed = scenario.since?.[framework];
  const lowest = lowestPackages[framework][mainPackageOf(framework)];
  return isLowest && needed?.localeCompare(lowest, 'en', { numeric: true }) > 0 && `needs ${framework} ${needed}`;
}

export const installedVersion = (project, name) =>
  JSON.parse(readFileSync(join(project, 'node_modules', name, 'package.json'), 'utf8')).version;
