// Projects outside the checkout, which see the package only as npm delivers it. They read dist/, so build first.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../', import.meta.url));

/** Set KEEP_PROJECTS to a folder to look at the projects afterwards, and to install faster the next time. */
export const workspace = process.env.KEEP_PROJECTS ?? mkdtempSync(join(tmpdir(), 'binder-list-'));
mkdirSync(workspace, { recursive: true });
if (!process.env.KEEP_PROJECTS) process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

/** Keeps the frameworks' tools from reporting to their makers. */
export const quietTools = { NG_CLI_ANALYTICS: 'false', NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' };

/** Resolves with all that the command printed and its exit code. */
export function attempt(cwd, command, variables) {
  const env = { ...process.env, ...quietTools, NO_COLOR: '1', FORCE_COLOR: undefined, ...variables };
  return new Promise((resolve) => {
    execFile(command, { cwd, env, shell: true, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? 1) : 0, output: stdout + stderr }),
    );
  });
}

/** Resolves with all that the command printed, and rejects with it if the command fails. */
export async function run(cwd, command, variables) {
  const { code, output } = await attempt(cwd, command, variables);
  if (code !== 0) throw new Error(`\`${command}\` failed in ${cwd}:\n${output}`);
  return output;
}

let packed;

export function tarball() {
  return (packed ??= run(root, `npm pack --ignore-scripts --silent --pack-destination "${workspace}"`).then((name) =>
    join(workspace, name.trim()),
  ));
}

const GENERATED = ['node_modules', 'dist', '.angular', '.git', 'coverage'];

export function copySources(from, to) {
  cpSync(from, to, { recursive: true, filter: (path) => path === from || !GENERATED.includes(basename(path)) });
}

export const npmInstall = 'npm install --include=dev --prefer-offline --no-audit --no-fund';

/** Copies a project of the checkout. Only its installed packages are kept from an earlier run. */
function copyProject(source, name) {
  const project = join(workspace, name);
  const stale = [join(project, 'src'), join(project, 'node_modules/binder-list')];
  for (const folder of stale.filter(existsSync)) rmSync(folder, { recursive: true });
  copySources(join(root, source), project);
  return project;
}

export async function installTarball(project, parameters) {
  await run(project, `${npmInstall} --ignore-scripts "binder-list@file:${await tarball()}" ${parameters.join(' ')}`);
  return project;
}

/** Copies a project of the checkout, and installs what its lock file names, the tarball and any `extras`. */
export const installProject = (source, extras = []) => installTarball(copyProject(source, basename(source)), extras);

/** Like `installProject`, but the `versions`, by package name, replace those of the project and of the `extras`. */
export function installOlderProject(source, extras, versions) {
  const project = copyProject(source, `older-${basename(source)}`);
  const kept = extras.filter((extra) => !(extra.slice(0, extra.lastIndexOf('@')) in versions));
  const older = Object.entries(versions).map(([name, version]) => `${name}@${version}`);
  // Some libraries that the tests use ask for a newer framework than they need.
  return installTarball(project, ['--legacy-peer-deps', '--save-exact', ...kept, ...older]);
}
