// ESLint settings that make imports in src/ point one way, and never run in a circle.
import { fileURLToPath } from 'node:url';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';

const foundations = ['binders', 'geometry', 'items', 'contract'];
const belowElement = ['extensions', 'recycler', ...foundations];
const entries = ['index.ts', 'core.ts'];
const pagingTypes = { file: 'paging/index.ts' };
/** Importing `lit` brings its templates too, so code that renders none imports the base package. */
const LIT = ['lit', '@lit/reactive-element'];

/**
 * What each folder may import besides itself: `parts` of src/, `packages`, and the `types` of one more file.
 * A folder inside another is held to the `parts` of both, and to its own `packages`.
 */
const layers = {
  contract: { parts: [], packages: LIT, types: { file: 'binders/binder-registry.ts', names: ['BinderRegistry'] } },
  geometry: { parts: ['contract'], packages: [] },
  items: { parts: ['contract'], packages: [] },
  binders: { parts: ['contract'], packages: LIT },
  recycler: { parts: foundations, packages: LIT },
  'recycler/policy': { parts: ['contract', 'geometry', 'items'], packages: [] },
  extensions: { parts: foundations, packages: LIT, types: pagingTypes },
  element: { parts: belowElement, packages: LIT, types: pagingTypes },
  testing: { parts: [...entries, 'element', 'paging', ...belowElement], packages: LIT },
  frameworks: {
    parts: [...entries, 'element', ...belowElement],
    packages: [...LIT, 'vue', 'svelte', '@angular', 'react', 'react-dom'],
    types: pagingTypes,
  },
  paging: { parts: ['contract'], packages: [] },
  'paging/indexeddb': { parts: ['paging', 'contract'], packages: ['idb'] },
};

const recyclerZones = [
  {
    target: ['recycler/scroller', 'recycler/rows', 'recycler/plugins'],
    from: 'recycler/pass',
    message: 'The pass calls the other parts of the recycler, never the reverse.',
  },
  {
    target: 'recycler/*/**',
    from: 'recycler/recycler.ts',
    message: 'Take the few things that this part needs, not the whole Recycler.',
  },
];

function layerZone([folder, { parts, types }]) {
  const allowed = [folder, ...parts, ...(types ? [types.file] : [])];
  const message = `Imports point one way. ${folder} may import: ${allowed.join(', ')}.`;
  return { target: folder, from: '.', except: allowed, message };
}

/** Zones know neither package names nor `import type`, so ESLint's own rule checks those two. */
function packageAndTypeRules([folder, { packages, types }]) {
  const patterns = [
    {
      regex: `^(?!(${['\\.\\.?', ...packages].join('|')})(/|$))`,
      message: `The packages that ${folder} may import are: ${packages.join(', ') || 'none'}.`,
    },
  ];
  if (types) {
    const regex = `/${types.file.replace(/\.ts$/, '\\.js')}$`;
    patterns.push({ regex, allowTypeImports: true, message: `${folder} may import only its types.` });
    if (types.names) patterns.push({ regex, allowImportNames: types.names });
  }
  return { files: [`src/${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export const importRules = [
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-self-import': 'error',
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: fileURLToPath(new URL('../src', import.meta.url)),
          zones: [...Object.entries(layers).map(layerZone), ...recyclerZones],
        },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'TSImportType', message: 'Use `import type`. The import rules cannot see an inline import().' },
      ],
    },
  },
  ...Object.entries(layers).map(packageAndTypeRules),
];
