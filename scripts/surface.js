// Fails when the built package lacks a name that a release's docs showed, and CHANGELOG.md has no step for it. Build first.
// At a release, `--record` adds the new names that the docs show. It never drops a name.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packageNode } from './surface/package-node.js';
import { changelogName, letGoByChangelog, shownByDocs } from './surface/promised.js';
import { formatRecord, parseRecord } from './surface/record.js';
import { addNames, missingPaths, SEPARATOR } from './surface/walk.js';

const RECORD = 'scripts/released-surface.txt';

const isRecording = process.argv.includes('--record');
const record = parseRecord(isRecording && !existsSync(RECORD) ? '' : readFileSync(RECORD, 'utf8'));
const root = await packageNode();

if (isRecording) {
  addNames(record, root, shownByDocs());
  writeFileSync(RECORD, formatRecord(record));
}

const isLetGo = letGoByChangelog();
const missing = missingPaths(record, root).filter((steps) => !isLetGo(steps));
if (missing.length > 0) {
  const advice = 'The build lacks these released names. Restore each, or give its upgrade step in CHANGELOG.md:';
  const lines = missing.map((steps) => `\`${changelogName(steps)}\` at ${steps.join(SEPARATOR)}`);
  console.error([advice, ...lines].join('\n  '));
  process.exitCode = 1;
}
