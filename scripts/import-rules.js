// ESLint settings that make imports between the folders of src/ point one way.

const foundations = ['binders', 'geometry', 'items', 'contract'];
const belowElement = ['extensions', 'recycler', ...foundations];

/** What each folder may import besides itself: parts of src/, parts of src/ for their types alone, and packages. */
const layers = {
  contract: { parts: [], types: ['binders'], packages: ['lit'] },
  geometry: { parts: ['contract'], packages: [] },
  items: { parts: ['contract'], packages: [] },
  binders: { parts: ['contract'], packages: ['lit'] },
  recycler: { parts: foundations, packages: ['lit'] },
  extensions: { parts: foundations, types: ['paging'], packages: ['lit'] },
  element: { parts: belowElement, types: ['paging'], packages: ['lit'] },
  testing: { parts: ['index.js', 'core.js', 'element', 'paging', ...belowElement], packages: ['lit'] },
  frameworks: {
    parts: ['index.js', 'core.js', 'element', ...belowElement],
    types: ['paging'],
    packages: ['lit', 'vue', 'svelte', '@angular', 'react', 'react-dom'],
  },
  paging: { parts: ['contract'], packages: [] },
};

const anyOf = (names) => (names.length > 0 ? `(${names.join('|')})(/|$)` : '$');

/** `depth` is how many `../` lead from the file to src/. */
function patterns(folder, { parts, types = [], packages }, depth) {
  const toSrc = `^(\\.\\./){${depth}}`;
  const allowed = [folder, ...parts, ...types.map((name) => `the types of ${name}`), ...packages];
  const message = `Imports point one way. Here you may import: ${allowed.join(', ')}.`;
  return [
    { regex: `${toSrc}(?!${anyOf([folder, ...parts, ...types])})`, message },
    { regex: toSrc + anyOf(types), allowTypeImports: true, message },
    { regex: `^(?!\\.|${anyOf(packages)})`, message },
  ];
}

function restrict(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export const importRules = [
  ...Object.entries(layers).flatMap(([folder, layer]) =>
    [1, 2, 3].map((depth) => restrict(`src/${folder}/${'*/'.repeat(depth - 1)}*.ts`, patterns(folder, layer, depth))),
  ),
  restrict('src/paging/indexeddb/*.ts', patterns('paging', { parts: ['contract'], packages: ['idb'] }, 2)),
];
