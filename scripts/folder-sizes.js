// Fails when a folder under src/ holds more files than a newcomer can take in at a glance.
import { readdirSync } from 'node:fs';

const MAX_FILES = 15;

function check(folder) {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  const count = entries.filter((entry) => entry.isFile()).length;
  if (count > MAX_FILES) {
    console.error(`${folder} holds ${count} files, and the limit is ${MAX_FILES}. Group some of them in a folder.`);
    process.exitCode = 1;
  }
  for (const entry of entries) if (entry.isDirectory()) check(`${folder}/${entry.name}`);
}

check('src');
