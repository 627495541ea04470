// Writes docs/reference/ from the JSDoc in src/. With --check, fails if a page is out of date instead.
// Either way it fails if something public is on no page, or has no description.
import { outline } from './reference/outline.js';
import { updateReference } from './reference/update.js';

const problems = await updateReference('.', outline, { check: process.argv.includes('--check') });
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
