// Prints what a plain list adds to an app with each library: minified and gzipped, with Lit where it is used, and
// without React. Reads dist/ and bench/node_modules, which `npm run bench` prepares.
import { gzipSync } from 'node:zlib';
import { bundleAsApp } from '../scripts/bundle-as-app.js';

const entries = [
  "export * from '@tanstack/virtual-core';",
  "export { useVirtualizer } from '@tanstack/react-virtual';",
  "export { VList } from 'virtua';",
  "import '@lit-labs/virtualizer';",
];

for (const code of entries) {
  const size = gzipSync(await bundleAsApp(code, import.meta.url), { level: 9 }).length / 1000;
  console.log(`${code.split("'")[1].padEnd(26)}${size.toFixed(2).padStart(6)} kB`);
}
