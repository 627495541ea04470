// Fails when the built package lacks an export or a member that was released. Build first.
// At a release, `--record` adds what is new to the record. It never drops a name.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { packageNode } from './surface/package-node.js';
import { formatRecord, parseRecord } from './surface/record.js';
import { addNames, missingNames } from './surface/walk.js';

const RECORD = 'scripts/released-surface.txt';

const isRecording = process.argv.includes('--record');
const record = parseRecord(isRecording && !existsSync(RECORD) ? '' : readFileSync(RECORD, 'utf8'));
const root = await packageNode();

if (isRecording) {
  addNames(record, root);
  writeFileSync(RECORD, formatRecord(record));
}

const missing = missingNames(record, root);
if (missing.length > 0) {
  console.error(['These were released, and programs may use them, but the build lacks them:', ...missing].join('\n  '));
  process.exitCode = 1;
}
