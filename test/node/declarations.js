// Reads dist/, so build first.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { declarationProgram } from '../../scripts/surface/declaration-program.js';

const files = readdirSync('dist', { recursive: true })
  .filter((path) => path.endsWith('.d.ts'))
  .map((path) => join('dist', path));

test('the declarations publish no @internal member', () => {
  assert.ok(files.length > 0);
  assert.deepEqual(
    files.filter((file) => readFileSync(file, 'utf8').includes('@internal')),
    [],
  );
});

// The build emits them unchecked, and stripping a member can break a class that implements or overrides it.
test('the declarations compile without skipLibCheck', () => {
  const program = declarationProgram(files);
  const errors = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    const found = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return found.map(({ messageText }) => `${file}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  });
  assert.deepEqual(errors, []);
});
