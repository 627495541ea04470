// Prints what a user's bundler would ship for the whole of each entry: minified, gzipped, without Lit. Reads dist/.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { isPackage, minify } from '../rollup.config.mjs';

/** In kB of 1,000 bytes. The check fails for an entry that grows beyond its ceiling. */
const ceilings = { 'binder-list/core': 35.4, 'binder-list': 77.4, 'binder-list/paging': 17.8 };

async function shippedSize(entry) {
  const input = fileURLToPath(import.meta.resolve(entry));
  const bundle = await rollup({ input, external: isPackage, plugins: [minify] });
  const { output } = await bundle.generate({ inlineDynamicImports: true });
  return gzipSync(output[0].code, { level: 9 }).length / 1000;
}

for (const [entry, ceiling] of Object.entries(ceilings)) {
  const size = await shippedSize(entry);
  const verdict = size > ceiling ? 'FAIL: above' : 'within';
  console.log(`${entry.padEnd(20)}${size.toFixed(2).padStart(6)} kB, ${verdict} the ceiling of ${ceiling} kB`);
  if (size > ceiling) process.exitCode = 1;
}
