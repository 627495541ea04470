import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program named by an environment variable, else the first of `names` on the PATH, else the first of `places`. */
export function findExecutable({ variable, names = [], places = [] }) {
  const chosen = variable && process.env[variable];
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`${variable} is "${chosen}", which does not exist.`);
    return chosen;
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

/** Where Windows installers put a program. */
export function inProgramFiles(path) {
  const roots = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA];
  return roots.filter(Boolean).map((root) => join(root, path));
}
