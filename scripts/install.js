// Installs the dependencies unless they already match the lock file, so `npm test` and `npm start` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  // Optional packages are mostly binaries for other platforms.
  return existsSync(manifest) ? readJson(manifest).version === version : optional;
}

const locked = Object.entries(readJson('package-lock.json').packages).filter(([folder]) => folder !== '');

if (!locked.every(isInstalled)) {
  const install = existsSync('node_modules') ? 'install --no-save' : 'ci';
  // No dependency needs its install script, and our own would build, which tests do not need.
  const command = `npm ${install} --include=dev --ignore-scripts --no-audit --no-fund`;
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
