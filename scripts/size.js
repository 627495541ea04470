// Prints what a user's bundler would ship for the whole of each entry: minified, gzipped, without Lit. Reads dist/.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { isPackage, minify } from '../rollup.config.mjs';

// In kB of 1,000 bytes. The budget is the goal. The ceiling is what fails the check: raising one records a miss.
const limits = [
  { entry: 'binder-list/core', budget: 8.5, ceiling: 24.1 },
  { entry: 'binder-list', budget: 22, ceiling: 51.7 },
  { entry: 'binder-list/paging', budget: 6, ceiling: 8.7 },
];

async function shippedSize(entry) {
  const input = fileURLToPath(import.meta.resolve(entry));
  const bundle = await rollup({ input, external: isPackage, plugins: [minify] });
  const { output } = await bundle.generate({ inlineDynamicImports: true });
  return gzipSync(output[0].code, { level: 9 }).length / 1000;
}

function verdict(size, { budget, ceiling }) {
  if (size > ceiling) return `FAIL: above the ceiling of ${ceiling} kB`;
  if (size > budget) return `miss: over budget, within the ceiling of ${ceiling} kB`;
  if (ceiling > budget) return `miss: the ceiling is ${ceiling} kB, and can come down to the budget`;
  return 'ok';
}

for (const limit of limits) {
  const size = await shippedSize(limit.entry);
  const measured = `${size.toFixed(2).padStart(6)} kB of ${limit.budget} kB`;
  console.log(`${limit.entry.padEnd(20)}${measured.padEnd(22)}${verdict(size, limit)}`);
  if (size > limit.ceiling) process.exitCode = 1;
}
